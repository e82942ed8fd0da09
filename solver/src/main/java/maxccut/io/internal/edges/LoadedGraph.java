package maxccut.io.internal.edges;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * All that reading a file gave.
 *
 * @param summary one line on what was read
 * @param encoding the one that the user named, if any
 */
public record LoadedGraph(
    ScaledGraph scaled, VertexNames names, String summary, @Nullable Charset encoding) {}
