package maxccut.io.internal.edges;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextIndexTest {
  /** So many texts that some share their 32-bit hash, and indexes pass 16 bits. */
  @Test
  void eachTextKeepsItsOwnIndex() {
    List<String> texts =
        IntStream.range(0, 300_000)
            .mapToObj(i -> Long.toString(i * 0x9E3779B97F4A7C15L, 36))
            .toList();
    TextIndex index = new TextIndex();
    int[] expected = IntStream.range(0, texts.size()).toArray();
    assertThat(texts.stream().mapToInt(index::add).toArray()).isEqualTo(expected);
    index.prefetch(List.of("", "unknown", texts.get(texts.size() - 1)));
    assertThat(texts.stream().mapToInt(index::add).toArray()).isEqualTo(expected);
    assertThat(IntStream.of(expected).mapToObj(index::get).toList()).isEqualTo(texts);
    assertThat(index.indexOf("unknown")).isNegative();
  }
}
