package maxccut.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.internal.Sha256;
import maxccut.service.internal.lines.LineServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LineServerTest {
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).build();
  private static final String TRIANGLE =
      "'graph':{'vertices':4,'edges':[[0,1,0.1],[1,2,'0.2'],[0,2,5e-2]]}";
  private static final String ENDLESS = "'command':'solve','file':'G11','colors':3,'seconds':1e9";

  @Test
  void provesWithExactWeightsAndAllowedColors(@TempDir Path folder) throws Exception {
    Path proof = folder.resolve("proof.json");
    String problem = TRIANGLE + ",'colors':2,'allowed':[[0,[1]],[1,[1]],[3,[0]]]";
    String certificate = ",'certificate':'" + proof + "'}";

    JsonNode proved = result("{'command':'prove'," + problem + certificate);

    assertThat(proved.get("coloring")).hasToString("[1,1,0,0]");
    assertThat(List.of("value", "weightInside", "upperBound", "status"))
        .map(key -> proved.get(key).asText())
        .containsExactly("0.25", "0.1", "0.25", "optimal");
    String verify = "{'command':'verify','coloring':[1,1,0,0],";
    assertThat(result(verify + problem + certificate).get("status").asText()).isEqualTo("optimal");
    assertThat(result(verify + TRIANGLE + certificate).get("reason").asText()).contains("graph");
    assertThat(Files.readString(proof))
        .contains(Sha256.of(result("{'command':'convert'," + problem + "}").get("text").asText()));
  }

  @Test
  void aModelKeepsItsOffsetAndItsUnusedVariables() throws Exception {
    JsonNode improved =
        result(
            "{'command':'improve','start':[1,1,-1],'allowed':[[2,[-1]]],'model':{'type':'ising',"
                + "'variables':3,'terms':[[1,0,1],[1,1,0.5]],'offset':10}}");

    assertThat(improved.get("assignment")).hasToString("[1,-1,-1]");
    assertThat(improved.get("objective").asText()).isEqualTo("8.5");
    assertThat(improved.get("startObjective").asText()).isEqualTo("11.5");
  }

  @ParameterizedTest
  @CsvSource({"solve", "prove", "bound"})
  void nothingIsAProblemToo(String command) throws Exception {
    String head = "{'command':'" + command + "',";
    for (String problem :
        List.of(
            "'graph':{'vertices':0,'edges':[]},'colors':2}",
            "'graph':{'vertices':0,'edges':[]},'problem':'clustering'}",
            "'model':{'type':'qubo','variables':0,'terms':[]}}")) {
      assertThat(result(head + problem).elements().next().asText()).isEqualTo("0");
    }
  }

  @Test
  void runningAndWaitingRequestsAreCancelledWithTheirBest() throws Exception {
    int count = Runtime.getRuntime().availableProcessors() + 1;
    Stream<String> requests =
        IntStream.range(0, count).mapToObj(id -> "{'id':" + id + "," + ENDLESS + "}");
    Stream<String> cancels = IntStream.range(0, count).mapToObj(id -> "{'cancel':" + id + "}");

    assertThat(serve(false, Stream.concat(requests, cancels).toArray(String[]::new)).values())
        .hasSize(count)
        .allSatisfy(
            answer -> {
              assertThat(answer.at("/result/status").asText()).isEqualTo("interrupted");
              assertThat(answer.at("/result/coloring")).hasSize(800);
            });
  }

  @Test
  void theEndOfTheInputCancelsIfAskedTo() throws Exception {
    assertThat(serve(true, "{'id':'a'," + ENDLESS + "}").get("a").at("/result/status").asText())
        .isEqualTo("interrupted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          {'command':                                                  => no JSON
          [1]                                                          => a JSON object
          {'command':'cut',G}                                          => no command is called
          {'command':'solve','protocol':2,G}                           => only protocol 1
          {'command':'solve',G}                                        => number of colors
          {'command':'bound',G,'colors':2,'seed':1}                    => bound takes no key 'seed'
          {'command':'solve',G,'colors':2.5}                           => a whole number
          {'command':'solve',G,'colors':2,'target':NaN}                => a finite number
          {'command':'solve',G,'colors':2,'target':1e99999999}         => out of range
          {'command':'solve',G,'colors':2,'allowed':[[0,[2]]]}         => not one of the 2 colors
          {'command':'solve',G,'colors':2,'allowed':[[0,[]]]}          => nothing is allowed
          {'command':'improve',G,'colors':2}                           => to start from
          {'command':'verify',G,'coloring':[0,1]}                      => has 2 entries, not 4
          {'command':'verify',G,'coloring':[0,1,0,0],'allowed':[[1,[0]]]} => vertex 1 is not allowed
          {'command':'verify','graph':{'vertices':2,'edges':[[0,2]]}}  => outside 0..1
          """)
  void aBadRequestGetsAnErrorAndTheNextItsResult(String line, String message) throws Exception {
    Map<String, JsonNode> answers =
        serve(false, line.replace("G", TRIANGLE), "{'id':2,'command':'verify'," + TRIANGLE + "}");

    assertThat(answers.get("null").at("/error/kind").asText()).isEqualTo("input");
    assertThat(answers.get("null").at("/error/message").asText()).contains(message);
    assertThat(answers.get("2").at("/result/edges").asInt()).isEqualTo(3);
  }

  private static JsonNode result(String line) throws Exception {
    JsonNode answer = serve(false, line).get("null");
    assertThat(answer.has("error")).as("%s", answer).isFalse();
    return answer.get("result");
  }

  /** Takes JSON with single quotes, and returns the answers by their ids. */
  private static Map<String, JsonNode> serve(boolean cancelAtEnd, String... lines)
      throws Exception {
    byte[] input = String.join("\n", lines).replace('\'', '"').getBytes(UTF_8);
    StringWriter output = new StringWriter();
    LineServer.serve(new ByteArrayInputStream(input), new PrintWriter(output), cancelAtEnd);
    assertThat(output.toString()).startsWith("{\"protocol\":1,");
    Map<String, JsonNode> answers = new HashMap<>();
    for (String line : output.toString().lines().skip(1).toList()) {
      JsonNode answer = JSON.readTree(line);
      assertThat(answers.put(answer.get("id").asText(), answer)).isNull();
    }
    return answers;
  }
}
