/** Shared between the project's own packages. Not API: any release may change it. */
@NullMarked
package maxccut.internal;

import org.jspecify.annotations.NullMarked;
