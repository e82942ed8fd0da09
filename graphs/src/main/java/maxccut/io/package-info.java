/**
 * Graph files, coloring files and the bridge to JGraphT. The work is done in {@code io.internal},
 * which may use the options, limits and exception here, and {@code graph}.
 */
@NullMarked
package maxccut.io;

import org.jspecify.annotations.NullMarked;
