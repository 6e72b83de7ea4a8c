/**
 * The counting problem that all methods solve, in plain integers. The methods are in the packages
 * below.
 */
@NullMarked
package org.qenum.internal.count;

import org.jspecify.annotations.NullMarked;
