/**
 * Exact answers about fault models: enumerators, distance and failure rates. Work past the limits
 * of its {@link org.qenum.Settings} throws {@link org.qenum.LimitException} before it starts.
 */
@NullMarked
package org.qenum.analysis;

import org.jspecify.annotations.NullMarked;
