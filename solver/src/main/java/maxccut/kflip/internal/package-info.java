/** What the two engines share. Uses neither. */
@NullMarked
package maxccut.kflip.internal;

import org.jspecify.annotations.NullMarked;
