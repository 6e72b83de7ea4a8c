/** The one text layer under all readers: encodings, line ends, positions and arithmetic. */
@NullMarked
package org.qenum.internal.text;

import org.jspecify.annotations.NullMarked;
