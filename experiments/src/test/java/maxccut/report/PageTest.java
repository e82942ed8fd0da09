package maxccut.report;

import static maxccut.report.Rows.flip;
import static maxccut.report.Rows.row;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import maxccut.report.data.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  /** Uses the page as a reader would, and leaves what it saw in the title. */
  private static final String PROBE =
      """
      <script>
      const seen = [];
      const panels = [...document.querySelectorAll("#gaps .panels svg")];
      seen.push("panels=" + panels.map((panel) => panel.ariaLabel).join(";"));
      seen.push("overflows=" + (document.documentElement.scrollWidth > innerWidth));
      const lead = document.querySelector("#answer figure");
      const bottom = lead.querySelector(".panels").getBoundingClientRect().bottom;
      seen.push("lead=" + lead.id + " onFirstScreen=" + (bottom < innerHeight));
      const table = document.querySelector("#results table");
      const moh = [...table.tHead.rows[0].cells].find((cell) => cell.textContent === "MOH");
      for (const order of ["up", "down"]) {
        moh.querySelector("button").click();
        const rows = [...table.tBodies[0].rows];
        seen.push(order + "=" + rows.map((row) => row.cells[moh.cellIndex].textContent));
      }
      seen.push("fetched=" + performance.getEntriesByType("resource").length);
      seen.push("injected=" + document.querySelectorAll("#x").length);
      document.title = seen.join(" ");
      </script>
      """;

  @Test
  void aRunOnOtherGraphsFitsANarrowScreenAndSortsInABrowser(@TempDir Path folder) throws Exception {
    List<Row> rows =
        List.of(
            row("G11", 3, "100 102 9 204 100 153", flip(3, 1), flip(4, 2)),
            row(Rows.AWKWARD, 2, "? ? ? ? ? ?"),
            row("G12", 2, "20 20 20 22 20 22"));
    Rows.report(rows, Rows.runs("G12", Rows.AWKWARD, "21"), Rows.AWKWARD).write(folder, folder);

    assertThat(probe(folder, folder.resolve("report.html")))
        .contains("panels=signed toroidal, c = 2;signed toroidal, c = 3 overflows=false")
        .contains("lead=profile onFirstScreen=true")
        .contains("up=20,100,? down=100,20,?")
        .contains("fetched=0 injected=0");
  }

  @Test
  void ourOwnRunHasItsAnswerAndAChartOnTheFirstScreen(@TempDir Path folder) throws Exception {
    assertThat(probe(folder, Path.of("../results/recorded/report.html")))
        .contains("overflows=false lead=findings onFirstScreen=true");
  }

  private static String probe(Path folder, Path original) throws Exception {
    Path page = Files.writeString(folder.resolve("probe.html"), Files.readString(original) + PROBE);
    String dom =
        Tools.run(
            folder,
            "chromium",
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-background-networking",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--user-data-dir=" + folder.resolve("profile"),
            "--window-size=500,900",
            "--dump-dom",
            page.toUri().toString());
    return dom.substring(dom.indexOf("<title>"), dom.indexOf("</title>"));
  }
}
