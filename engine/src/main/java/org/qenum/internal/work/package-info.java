/** Work that splits into independent slices, and the threads that run them. */
@NullMarked
package org.qenum.internal.work;

import org.jspecify.annotations.NullMarked;
