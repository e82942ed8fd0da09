/** What all searches share: when to stop, and why they did. */
@NullMarked
package maxccut.search;

import org.jspecify.annotations.NullMarked;
