/** Runs the slices of the counting methods on Apache Spark. */
@NullMarked
package org.qenum.internal.cluster;

import org.jspecify.annotations.NullMarked;
