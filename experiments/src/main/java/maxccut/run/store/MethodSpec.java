package maxccut.run.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A method of a run folder: an algorithm with its time limit, and the methods that it builds on.
 * Those run first, on the same instance with the same seed.
 *
 * @param algorithm tells the worker what to call
 * @param start the method from whose coloring this one begins, if any
 * @param startAt the checkpoint of that method to begin from; null for its end
 * @param guide a method whose record may show that this one has nothing to find
 * @param checkpoints the percents of the limit after which it also stores its best coloring so far
 * @param options those of its operation, by their keys
 */
public record MethodSpec(
    String name,
    String algorithm,
    double limitSeconds,
    @Nullable String start,
    @Nullable Integer startAt,
    @Nullable String guide,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Integer> checkpoints,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> options)
    implements Serializable {

  /** A name is part of file names, in which a dot sets off the seed. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w+@-]{0,119}");

  public MethodSpec {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException("'" + name + "' cannot be the name of a method");
    }
    requireNonNull(algorithm, "no algorithm");
    checkpoints = checkpoints == null ? List.of() : List.copyOf(checkpoints);
    options = options == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(options));
  }

  public MethodSpec(String name, String algorithm, double limitSeconds, @Nullable String start) {
    this(name, algorithm, limitSeconds, start, null, null, List.of(), Map.of());
  }
}
