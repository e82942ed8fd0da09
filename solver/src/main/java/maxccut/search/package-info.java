/** When a search stops, and why. Uses no other package. */
@NullMarked
package maxccut.search;

import org.jspecify.annotations.NullMarked;
