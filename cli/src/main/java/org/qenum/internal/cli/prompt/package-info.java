/** The console's line editor. */
@NullMarked
package org.qenum.internal.cli.prompt;

import org.jspecify.annotations.NullMarked;
