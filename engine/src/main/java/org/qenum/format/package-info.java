/** Reads circuits and codes from the files that people have. */
@NullMarked
package org.qenum.format;

import org.jspecify.annotations.NullMarked;
