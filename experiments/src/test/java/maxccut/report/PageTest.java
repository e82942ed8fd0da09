package maxccut.report;

import static maxccut.report.Rows.flip;
import static maxccut.report.Rows.row;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import maxccut.report.data.Conditions;
import maxccut.report.data.Row;
import maxccut.report.page.Page;
import maxccut.report.plots.RunCharts;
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
      const table = document.querySelector("#results table");
      const moh = [...table.tHead.rows[0].cells].find((cell) => cell.textContent === "MOH");
      for (const order of ["up", "down"]) {
        moh.querySelector("button").click();
        const rows = [...table.tBodies[0].rows];
        seen.push(order + "=" + rows.map((row) => row.cells[moh.cellIndex].textContent));
      }
      seen.push("fetched=" + performance.getEntriesByType("resource").length);
      seen.push("injected=" + document.querySelectorAll("#x").length);
      seen.push("open=" + document.querySelectorAll(".open").length);
      document.title = seen.join(" ");
      </script>
      """;

  @Test
  void fitsANarrowScreenAndSortsInABrowser(@TempDir Path folder) throws Exception {
    List<Row> rows =
        List.of(
            row("G11", 3, "100 102 9 204 100 153", flip(3, 1), flip(4, 2)),
            row(Rows.AWKWARD, 2, "? ? ? ? ? ?"),
            row("G12", 2, "20 20 20 20 20 20"));
    String html =
        Page.html(rows, Rows.AWKWARD, Conditions.PAPER, RunCharts.of(rows, Conditions.PAPER));
    Path page = Files.writeString(folder.resolve("report.html"), html + PROBE);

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

    assertThat(dom.substring(dom.indexOf("<title>"), dom.indexOf("</title>")))
        .contains("panels=signed toroidal, c = 2;signed toroidal, c = 3 overflows=false")
        .contains("up=20,100,? down=100,20,?")
        .contains("fetched=0 injected=0 open=5");
  }
}
