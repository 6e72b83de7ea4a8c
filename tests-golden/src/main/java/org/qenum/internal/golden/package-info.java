/** The claims that qenum ships with. */
@NullMarked
package org.qenum.internal.golden;

import org.jspecify.annotations.NullMarked;
