/** The trellis method: sweeps the sites, keeping a total for each partial syndrome. */
@NullMarked
package org.qenum.internal.count.trellis;

import org.jspecify.annotations.NullMarked;
