package maxccut.cli.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import maxccut.io.InputException;
import maxccut.report.Report;
import maxccut.report.data.Results;
import maxccut.report.data.RunsFile;
import maxccut.report.handover.StudyReport;
import maxccut.run.handover.Study;
import maxccut.run.handover.StudyRecords;
import maxccut.run.store.Lock;
import maxccut.run.store.RunFolder;
import org.jspecify.annotations.Nullable;

/** Writes a report's files, and tells the user its summary and where they are. */
record ReportWriter(PrintWriter out, PrintWriter err) {
  /** Brings the own report of a run folder or a study up to date. */
  void refresh(RunFolder folder) throws IOException {
    if (folder.isStudy()) {
      study(folder, null);
    } else {
      update(folder);
    }
  }

  /** Brings a run folder's own report up to date. */
  Report update(RunFolder folder) throws IOException {
    Report report = Report.update(folder, err::println);
    out.println(report.summary());
    out.println(
        "Results: "
            + folder.results()
            + (Files.exists(folder.runs())
                ? ", and " + folder.runs() + " with a line per run"
                : ""));
    out.println(Report.locations(folder.tables(), folder.root()));
    return report;
  }

  /** Puts all files of a report in one folder. */
  Report write(Report report, Path target) throws IOException {
    report.write(target, target);
    out.println(report.summary());
    out.println(Report.locations(target, target));
    return report;
  }

  /** Writes in the study's own folder unless there is a target. */
  void study(RunFolder folder, @Nullable Path target) {
    Path tables = Objects.requireNonNullElse(target, folder.tables());
    Path page = Objects.requireNonNullElse(target, folder.root());
    StudyReport report;
    try {
      report =
          target == null && StudyRecords.areIn(folder)
              ? updateStudy(folder)
              : new StudyReport(Study.read(folder));
      report.write(tables, page);
    } catch (IOException e) {
      throw InputException.of(page, e);
    }
    out.println(report.summary());
    out.println(Report.locations(tables, page));
  }

  private StudyReport updateStudy(RunFolder folder) throws IOException {
    try (Lock unused = folder.lock()) {
      folder.updateManifest();
      Study study = Study.read(folder);
      study.write(folder);
      RunFolder.write(
          folder.runs(), RunsFile.print(Results.runs(folder, folder.readManifest(), err::println)));
      return new StudyReport(study);
    }
  }
}
