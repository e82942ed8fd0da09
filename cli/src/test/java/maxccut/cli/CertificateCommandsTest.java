package maxccut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import maxccut.internal.Sha256;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a certificate claims in the user's terms, and the canonical text that it refers to. */
class CertificateCommandsTest {
  private static final String LONG_DECIMAL = "1.0000000000000000001";

  @TempDir Path folder;

  @Test
  void convertWritesTheTextThatACertificateNames() throws IOException {
    write("g.csv", "from,to,weight\na,b,0.5\nc,a,-1.25\nb,b,3\n");
    Invocation piped = run("convert @g.csv");
    JsonNode result = run("convert @g.csv -o @g.txt --json").json();
    run("prove @g.csv -c 2 --certificate @p.json");

    assertThat(piped.out()).isEqualTo("3 2\n1 2 50\n1 3 -125\n").isEqualTo(read("g.txt"));
    assertThat(piped.err()).contains("decimals: 2", "margin: 0").doesNotContain("offset");
    assertThat(result.get("graphSha256").asText()).isEqualTo(Sha256.of(piped.out()));
    assertThat(read("p.json")).contains(Sha256.of(piped.out())).doesNotContain("boundOn");
    assertThat(run("convert @g.csv -o @g.csv").err()).contains("overwrite");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--problem qubo", "--problem ising --maximize", "--problem clustering"})
  void aCutFormSaysSoAndLeadsBackToTheObjective(String problem) throws IOException {
    write("m.txt", "a a -1.5\nb b -2\nc c 1\na b 2.25\nb c -3\na c 1\n");
    JsonNode terms = run("convert @m.txt -o @g.txt --json " + problem).json();
    JsonNode proved = run("prove @m.txt --certificate @p.json --json " + problem).json();
    run("bound @m.txt -o @b.json " + problem);

    for (String file : new String[] {"p.json", "b.json"}) {
      JsonNode certificate = Invocation.parse(read(file));
      assertThat(certificate.get("boundOn").asText()).isEqualTo("cut form");
      assertThat(certificate.get("graphSha256").asText()).isEqualTo(Sha256.of(read("g.txt")));
      BigDecimal cut = certificate.get("upperBound").decimalValue();
      assertThat(
              terms
                  .get("offset")
                  .decimalValue()
                  .add(terms.get("factor").decimalValue().multiply(cut)))
          .isEqualByComparingTo(proved.get("objective").decimalValue());
    }
  }

  @Test
  void aClaimThatHoldsOnlyForTheRoundedWeightsIsRefused() throws IOException {
    write("g.txt", "3 2\n1 2 1000000000000000000\n2 3 0.4\n");
    run("prove @g.txt -c 2 --certificate @p.json");
    write("false.json", claiming("1000000000000000000"));
    write("nearly.json", claiming("1000000000000000000.39"));

    assertThat(run("verify @g.txt --bound @p.json").out())
        .contains("upper bound: 1000000000000000000.41");
    for (String file : new String[] {"@false.json", "@nearly.json"}) {
      Invocation verify = run("verify @g.txt --bound " + file);
      assertThat(verify.status()).isEqualTo(1);
      assertThat(verify.out()).doesNotContain("bound");
      assertThat(verify.err()).contains("rounded", "1000000000000000000.41");
    }
  }

  @Test
  void oneLongDecimalWidensABoundByNoMoreThanWasLost() throws IOException {
    write("g.txt", "2 1\n1 2 " + LONG_DECIMAL + "\n");

    assertThat(run("bound @g.txt -c 2 -o @b.json").out()).contains("upper bound: " + LONG_DECIMAL);
    assertThat(run("prove @g.txt -c 2 --certificate @p.json").out())
        .contains("upper bound: " + LONG_DECIMAL);
    // A release widened it by a whole unit.
    write("released.json", claiming("2"));
    for (String file : new String[] {"@b.json", "@p.json", "@released.json"}) {
      assertThat(run("verify @g.txt --bound " + file).out())
          .contains("upper bound: " + LONG_DECIMAL);
    }
  }

  @Test
  void aFullDiskNamesBothFilesThatItLoses() throws IOException {
    Path full = Path.of("/dev/full");
    Assumptions.assumeTrue(Files.isWritable(full), "needs /dev/full");
    write("g.txt", "2 1\n1 2 1\n");
    Files.createSymbolicLink(folder.resolve("p.json"), full);
    Files.createSymbolicLink(folder.resolve("c.txt"), full);

    Invocation prove = run("prove @g.txt -c 2 -o @c.txt --certificate @p.json");

    assertThat(prove.status()).isEqualTo(1);
    assertThat(prove.out()).contains("value: 1");
    assertThat(prove.err()).contains("p.json", "the certificate is lost", "c.txt", "saved as");
    Files.delete(Path.of(prove.err().replaceFirst("(?s).*saved as (\\S+) instead.*", "$1")));
  }

  @Test
  void aCheckThatRunsOutOfTimeHasNotPassed() throws IOException {
    write("g.txt", "3 3\n1 2 1\n1 3 1\n2 3 1\n");
    run("prove @g.txt -c 2 --certificate @p.json");
    Invocation verify = run("verify @g.txt --bound @p.json --time 0");
    assertThat(verify.status()).isEqualTo(1);
    assertThat(verify.out()).contains("status: unchecked").doesNotContain("bound");
    assertThat(run("verify @g.txt --bound @p.json --time 1h").status()).isZero();
  }

  private String claiming(String bound) throws IOException {
    return read("p.json").replaceFirst("(\"upperBound\":)[0-9.]+", "$1" + bound);
  }

  private Invocation run(String line) {
    return Invocation.of(folder, line);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
