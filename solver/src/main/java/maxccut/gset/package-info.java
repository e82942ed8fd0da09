/** The G-set benchmark graphs, generated from their recipes. */
@NullMarked
package maxccut.gset;

import org.jspecify.annotations.NullMarked;
