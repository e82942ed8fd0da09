/** Graph files and coloring files. */
@NullMarked
package maxccut.io;

import org.jspecify.annotations.NullMarked;
