package maxccut.run.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import maxccut.io.InputException;

/** The JSON dialect of manifests and records. */
public final class Json {
  /**
   * The version of the run folder's format. Version 1 lacks a record's commit and processor time,
   * and has the paths of a user's graphs in the clear. Version 2 lacks the run ls_paper. Version 3
   * has one seed and no list of methods; see {@link EarlierFormats}. Version 4 has no snapshots of
   * the graphs; see {@link EarlierReadings}.
   */
  public static final int FORMAT_VERSION = 5;

  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private Json() {}

  static boolean isKnownVersion(int version) {
    return version >= 1 && version <= FORMAT_VERSION;
  }

  /**
   * Reads a file that has a format version.
   *
   * @param newest the latest version that this release knows
   */
  public static <T> T read(Path file, Class<T> type, int newest) {
    try {
      JsonNode json = MAPPER.readTree(Files.readAllBytes(file));
      int version = json.path("formatVersion").asInt();
      if (version > newest) {
        throw new InputException(file + ": format version " + version + " needs a newer maxccut");
      }
      if (version < 1) {
        throw new InputException(file + ": damaged, or not from maxccut: it has no format version");
      }
      return MAPPER.treeToValue(json, type);
    } catch (JsonProcessingException e) {
      throw new InputException(file + ": damaged: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  public static String pretty(Object value) throws JsonProcessingException {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    return MAPPER
            .writer(new DefaultPrettyPrinter().withObjectIndenter(indenter))
            .writeValueAsString(value)
        + "\n";
  }
}
