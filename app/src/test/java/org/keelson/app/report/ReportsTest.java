package org.keelson.app.report;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelson.app.report.Design.Standing.INFEASIBLE;
import static org.keelson.app.report.Design.Standing.PARETO;
import static org.keelson.app.report.SampleFronts.design;
import static org.keelson.reliability.Status.APPROXIMATE;
import static org.keelson.reliability.Status.DOUBTFUL;
import static org.keelson.reliability.Status.FAILED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ReportsTest {
  @TempDir Path folder;

  @Test
  void everyPictureIsWellFormedWithNamesAsText() throws Exception {
    String name = "../<b>&\"σ\u0001";
    List<Path> files = writeAll(name, folder);

    assertThat(files)
        .map(file -> folder.relativize(file).toString())
        .containsOnly(
            "report.html",
            "front.svg",
            "designs.svg",
            "fronts.svg",
            "hypervolume-seeds.svg",
            "hypervolume-time.svg",
            "hypervolume-calls.svg",
            "methods.svg",
            "years.svg",
            "density-b.svg",
            "importance-b.svg",
            "density-far.svg",
            "importance-far.svg",
            "section-sagging.svg",
            "moment-curvature.svg",
            "buckling.svg");
    for (Path file : files.stream().filter(file -> file.toString().endsWith(".svg")).toList()) {
      Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
      assertThat(svg.getElementsByTagName("b").getLength()).isZero();
      assertThat(svg.getElementsByTagName("text").item(0).getTextContent())
          .startsWith("../<b>&\"σ");
    }
  }

  @Test
  void theLocaleChangesNoByte() throws IOException {
    List<Path> here = writeAll("case", folder.resolve("here"));
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      List<Path> there = writeAll("case", folder.resolve("there"));
      for (int i = 0; i < here.size(); i++) {
        assertThat(Files.mismatch(here.get(i), there.get(i))).as("%s", here.get(i)).isNegative();
      }
    } finally {
      Locale.setDefault(original);
    }
  }

  @Test
  void theFrontPictureHasUnitsALogAxisAndTheInitialDesign() {
    Reports.optimize(SampleFronts.shipFront(50), folder);

    assertThat(folder.resolve("front.svg"))
        .content()
        .contains(">mass [t/m]<", ">pf_hog [–]<", ">1e-4<", ">1e-5<", ">Initial<", ">Knee<");
  }

  @Test
  void fiveThousandSectionsAddUnderHalfAMegabyte() throws IOException {
    long few = Files.size(Reports.optimize(SampleFronts.shipFront(3), folder).get(0));
    long many = Files.size(Reports.optimize(SampleFronts.shipFront(5000), folder).get(0));

    assertThat(many - few).isLessThan(500_000);
  }

  @Test
  void bannersSayHowFarAFrontCanBeTrusted() throws IOException {
    assertThat(banners(SampleFronts.shipFront(50)))
        .containsExactly(
            "good: Verified: 12 of 50 designs were simulated on the true model; the worst error in"
                + " pf is 2.1%.");
    assertThat(banners(SampleReports.front("x")).get(0)).startsWith("error: Not confirmed");
    assertThat(banners(SampleFronts.small(design(APPROXIMATE, PARETO, 1, 1, 0.1))).get(0))
        .startsWith("warning: Not verified");
    assertThat(banners(SampleFronts.small(design(DOUBTFUL, INFEASIBLE, 1, 1, 0.1))))
        .startsWith(
            "error: No design meets the constraints. The one shown is the least violating.",
            "warning: Doubtful: a diagnostic failed for 1 of 1 design. For example: the cuts are flat");
    assertThat(banners(SampleFronts.small(design(FAILED, PARETO, 1, 1, NaN))).get(0))
        .startsWith("error: Failed");
    assertThat(banners(SampleFronts.small())).containsExactly("error: There is no design to show.");
  }

  @Test
  void aFailedVerificationTravelsWithThePicture() {
    Reports.optimize(SampleReports.front("x"), folder);

    assertThat(folder.resolve("front.svg")).content().contains("Not confirmed");
  }

  @Test
  void thePinnedHashIsThatOfTheInlinedLibrary() {
    assertThat(Assets.hash(Assets.echarts())).isEqualTo(Assets.ECHARTS_HASH);
  }

  private List<String> banners(FrontReport report) throws IOException {
    String page = Files.readString(Reports.optimize(report, folder).get(0));
    return Pattern.compile("class=\"notice (\\w+)\">([^<]+)</p>\n")
        .matcher(page)
        .results()
        .map(match -> match.group(1) + ": " + match.group(2))
        .toList();
  }

  private static List<Path> writeAll(String name, Path folder) {
    List<Path> files = new ArrayList<>(Reports.optimize(SampleReports.front(name), folder));
    files.addAll(Reports.sweep(SampleReports.front(name), folder));
    files.addAll(Reports.compare(SampleReports.comparison(name), folder));
    files.addAll(Reports.analyse(SampleReports.strength(name), folder));
    files.addAll(Reports.reliability(SampleReports.reliability(name), folder));
    return files;
  }
}
