/** The console's functions, its sessions, and claims. */
@NullMarked
package org.qenum.internal.script;

import org.jspecify.annotations.NullMarked;
