/** Locations and their modes, and how codes and circuits give rise to them. */
@NullMarked
package org.qenum.internal.fault;

import org.jspecify.annotations.NullMarked;
