/** The command line: options, calls into the engine, and the console's line editor. */
@NullMarked
package org.qenum.internal.cli;

import org.jspecify.annotations.NullMarked;
