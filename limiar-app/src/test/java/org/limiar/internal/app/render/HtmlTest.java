package org.limiar.internal.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.limiar.internal.app.files.OutputFiles;
import org.limiar.internal.app.files.ReportFolder;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Diagram;
import org.limiar.internal.app.present.Document;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Text;
import org.limiar.testing.Chromium;

class HtmlTest {
  private static final String HOSTILE = "</svg></script><img src=x onerror=alert(1)>{a|b}";
  private static final Text NAME = Text.of(HOSTILE);

  @TempDir Path folder;

  /** With {@code -Dlimiar.gallery=FOLDER}, also leaves the pages there, on screen and printed. */
  @ParameterizedTest
  @MethodSource("org.limiar.internal.text.Language#values")
  void everyKindOfBlockIsDrawnWithoutFlaw(Language language) {
    String kept = System.getProperty("limiar.gallery");
    Path out = kept == null ? folder : Path.of(kept, language.code());
    try (Chromium tab =
        Chromium.open(
            ReportFolder.write(
                new TranslatedDocument(Gallery.document(), language), out, new OutputFiles()))) {
      if (kept != null) {
        tab.screenshot(out.resolve("screen.png"));
        tab.pdf(out.resolve("print.pdf"));
      }
      tab.assertSound();
      assertThat(tab.page().locator("[data-file='acceptability.svg'] text").allTextContents())
          .contains(language.equals(Language.PT) ? "R$ 100.000" : "R$ 100,000");

      tab.page().evaluate("dispatchEvent(new Event('beforeprint'))");
      tab.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
      tab.page().setViewportSize(673, 986); // A4 within its margins.
      tab.assertSound();
    }
  }

  @Test
  void namesStayTextInThePageItsTooltipsAndItsSavedFiles() throws Exception {
    Table table = Table.builder("t", NAME).columns(NAME).row(Text.of("=1+1")).build();
    Diagram diagram =
        Diagram.graph(
            "d",
            NAME,
            List.of(new Diagram.State(HOSTILE, NAME, Diagram.Style.PLAIN)),
            List.of(new Diagram.Arrow(HOSTILE, HOSTILE, HOSTILE, NAME)));
    Document document =
        Document.of(NAME, Section.of(NAME, line(3), table, diagram, Block.verdict(NAME)));
    try (Chromium tab =
        Chromium.open(
            ReportFolder.write(
                new TranslatedDocument(document, Language.EN), folder, new OutputFiles()))) {
      Page page = tab.page();
      page.locator(".chart").hover();
      assertThat(page.locator(".tip").innerText()).contains(HOSTILE);
      assertThat(page.locator("img").count()).isZero();
      assertThat(page.title()).isEqualTo(HOSTILE);
      assertThat(Files.readString(save(page, "t.csv")))
          .isEqualTo(Files.readString(folder.resolve("t.csv")))
          .contains("'=1+1");
      for (String file : List.of("line.svg", "d.svg")) {
        var svg =
            javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(save(page, file).toFile());
        assertThat(svg.getDocumentElement().getAttribute("xmlns"))
            .isEqualTo("http://www.w3.org/2000/svg");
        assertThat(svg.getDocumentElement().getTextContent()).contains(HOSTILE);
      }
      tab.assertSound();
    }
  }

  @Test
  void aFragmentIsDrawnAndRedrawnUnderAStrictPolicy() {
    Map<String, String> files =
        Map.of(
            "index.html",
            "<!DOCTYPE html><meta charset=utf-8><link rel=stylesheet href=a.css><div id=view></div><script src=e.js></script><script src=c.js></script>",
            "a.css",
            Assets.stylesheet(),
            "e.js",
            Assets.echarts(),
            "c.js",
            Assets.script());
    try (Chromium tab = Chromium.blank()) {
      Page page = tab.page();
      // Every request is answered here; none leaves the browser.
      page.route(
          "**/*",
          route -> {
            String name = route.request().url().replaceAll(".*/", "");
            String type = name.endsWith("js") ? "javascript" : name.replaceAll(".*\\.", "");
            route.fulfill(
                new Route.FulfillOptions()
                    .setBody(files.getOrDefault(name, ""))
                    .setHeaders(
                        Map.of(
                            "Content-Type",
                            "text/" + type,
                            "Content-Security-Policy",
                            "default-src 'self'")));
          });
      page.navigate("http://localhost/index.html");
      String show = "html => { document.getElementById('view').innerHTML = html; Limiar.draw(); }";
      for (int top : new int[] {3, 500}) {
        page.evaluate(
            show,
            Html.fragment(
                new TranslatedDocument(
                    new Document(
                        Text.EMPTY,
                        Text.EMPTY,
                        List.of(Section.of(NAME, line(top), Gallery.graph("g", "A>B")))),
                    Language.EN)));
      }
      assertThat(page.locator(".chart text").allTextContents()).contains("500");
      page.locator(".chart").hover();
      page.locator(".tip").waitFor();

      // Switching the tall line off in the legend gives the axis to the other.
      page.locator(".chart text", new Page.LocatorOptions().setHasText("tall"))
          .click(new Locator.ClickOptions().setForce(true));
      page.locator(".chart text", new Page.LocatorOptions().setHasText("0.8")).first().waitFor();
      tab.assertSound();
    }
  }

  @Test
  void inRandomModelsNoArrowCrossesABoxAndNoLabelsOverlap() throws IOException {
    Random random = new Random(7);
    List<Diagram> diagrams = new ArrayList<>();
    for (int states = 2; states <= 15; states++) {
      Set<String> arrows = new LinkedHashSet<>();
      for (int i = 0; i < 2 * states; i++) {
        arrows.add(
            "State"
                + random.nextInt(states)
                + (i % 7 == 6 ? ">" : ">State" + random.nextInt(states)));
      }
      diagrams.add(Gallery.graph("g" + states, String.join(" ", arrows)));
    }
    Document document = Document.of(Text.of("Random"), Section.of(Text.EMPTY, diagrams));
    try (Chromium tab =
        Chromium.open(
            Files.writeString(
                folder.resolve("random.html"),
                Html.page(new TranslatedDocument(document, Language.EN))))) {
      tab.assertSound();
    }
  }

  @Test
  void theCheckNoticesOverlappingAndClippedLabelsAndEmptyCharts() {
    try (Chromium tab = Chromium.blank()) {
      tab.page()
          .setContent(
              """
          <div class=limiar><figure data-file=a><div class=chart>.</div></figure>
          <figure data-file=b><div class=scroll><svg width=99 height=99>
          <text y=20>one</text><text y=22>two</text><text x=90 y=60>three</text></svg></div></figure></div>
          """);
      assertThat(tab.flaws())
          .containsExactly(
              "a: nothing is drawn", "b: \"two\" overlaps \"one\"", "b: \"three\" is clipped");
    }
  }

  @Test
  void whatCannotBeDrawnIsSaidInWords() {
    String arrows =
        IntStream.range(0, 50).mapToObj(i -> "S" + i + ">Dead").collect(Collectors.joining(" "));
    Chart empty =
        Chart.of(
            "c",
            NAME,
            Axis.plain(NAME),
            Axis.plain(NAME),
            Layer.line(NAME, 0, new double[] {1}, new double[] {Double.NaN}));
    var page =
        Jsoup.parse(
            Html.fragment(
                new TranslatedDocument(
                    new Document(
                        Text.EMPTY,
                        Text.EMPTY,
                        List.of(Section.of(NAME, Gallery.graph("g", arrows), empty))),
                    Language.EN)));
    assertThat(page.select("figure")).isEmpty();
    assertThat(page.text()).contains("With 51 states and 50 transitions", "no values to draw");
  }

  private static Chart line(double top) {
    double[] x = {0, 10, 20};
    return Chart.of(
        "line",
        NAME,
        Axis.plain(NAME),
        Axis.plain(Text.EMPTY),
        Layer.line(NAME, 0, x, new double[] {0, 0.5, 1}),
        Layer.line(Text.of("tall"), 1, x, new double[] {0, 1, top}));
  }

  private Path save(Page page, String file) {
    Download download = page.waitForDownload(() -> page.click("[data-file='" + file + "'] .save"));
    Path saved = folder.resolve("saved-" + download.suggestedFilename());
    download.saveAs(saved);
    return saved;
  }
}
