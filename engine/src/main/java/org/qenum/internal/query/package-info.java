/** The questions that the command line and the console both ask, with answers keyed as in JSON. */
@NullMarked
package org.qenum.internal.query;

import org.jspecify.annotations.NullMarked;
