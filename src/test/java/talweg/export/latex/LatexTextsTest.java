package talweg.export.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import talweg.Pictures;
import talweg.Problems;
import talweg.RandomFormulas;
import talweg.export.Pdflatex;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.problem.Example;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Result;
import talweg.search.Trace;

class LatexTextsTest {
    private static final String PREAMBLE =
            "\\documentclass[twocolumn]{article}\\usepackage{amsmath}\\makeatletter\\def\\@captype{figure}\\makeatother";

    private static final String LONG_SUM =
            IntStream.rangeClosed(1, 14).mapToObj(k -> k + "x^" + k + "*y").collect(Collectors.joining(" + "));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiterString = " → ", quoteCharacter = '¦', textBlock = """
            5% & a_b #1 → 5\\% \\& a\\_b \\#1
            \\end{x} → $\\backslash$end$\\{$x$\\}$
            a^^41 -- $$ → a\\^{}\\^{}41 -{}- $\\$${}$\\$$
            Erdős é í → Erd\\H{o}s \\'{e} \\'{\\i}
            α ≠ x₁² → $\\alpha$ $\\ne$ x$_{1}${}$^{2}$
            𝑓 ½ → $f$ 1$/$2
            中 → \\ifdefined\\Umathchar{}中\\else{}{[U+4E2D]}\\fi{}
            """)
    void textStaysText(String text, String latex) {
        assertThat(TexText.of(text)).isEqualTo(latex);
    }

    @Test
    void aFormulaWithACommandThatCouldActIsRefused() {
        assertThat(List.of("\\input{x}", "x}{", "x % y", "^^5cinput", "\\text{\\def}"))
                .allMatch(formula -> TexFormula.of(formula, TexText::of).isEmpty());
    }

    @Test
    void aProblemIsADisplay() {
        assertThat(ProblemLatex.of(Problems.parse("maximize x*y; subject to x + 2y = 40; x, y in [0, 40]")))
                .isEqualTo("""
                \\begin{alignat*}{2}
                &\\text{maximize}\\quad && x y \\\\
                &\\text{subject to}\\quad && x + 2 y = 40 \\\\
                &\\text{over}\\quad && x, y \\in \\left[0, 40\\right]
                \\end{alignat*}
                """);
    }

    @Test
    void numbersInASentenceAreFormulas() {
        assertThat(new Prose(List.of("x1"))
                        .of("It lies in [-1e-7, inf], at x1 = -2.5, after 1,200 steps of mohd-12 along x2."))
                .isEqualTo(
                        "It lies in $[-10^{-7}, \\infty]$, at $x_{1} = -2.5$, after 1,200 steps of mohd-12 along $x_{2}$.");
    }

    @Test
    void aTableRoundsItsBoundsOutwardAndCountsTheRowsThatItLeavesOut() {
        List<List<Object>> rows = IntStream.rangeClosed(1, 1000)
                .mapToObj(k -> List.<Object>of(k, 0.9999999, 1.0000001))
                .toList();
        String table = TableLatex.of(List.of("k", "Lower bound", "Upper bound"), rows);
        assertThat(table).contains("\n1 & 0.999999 & 1.00001 \\\\", "(701 rows are left out)", "\n1000 & ");
        assertThat(table.lines().filter(line -> line.contains("0.999999"))).hasSize(1000 - 701);
    }

    @Test
    void everyCharacterCompiles() throws Exception {
        String all = IntStream.concat(
                        IntStream.range(0, 0x2B00), IntStream.of(0x4E2D, 0xFB01, 0xFFFF, 0xD800, 0x1D6FC, 0x1F600))
                .mapToObj(c -> TexText.of("a" + Character.toString(c)) + (c % 20 == 0 ? "\\par\n" : " "))
                .collect(Collectors.joining());
        assertThat(Pdflatex.compile(folder, PREAMBLE, all).text()).contains("[U+1F600]");
    }

    @Test
    void problemsResultsTablesAndCaptionsCompileAndFitAColumn() throws Exception {
        var body = new StringBuilder();
        Example.all().forEach(example -> body.append(ProblemLatex.of(Problem.parse(example.text()))));
        for (String shape : List.of(
                "#",
                "sin(#)^2",
                "(#)/(1 + #)",
                "3 - sqrt(#)",
                "abs(#)*max(#, 1)",
                "x/(#)*y",
                "1 - 2e^(-(#))",
                "x^(#)")) {
            body.append(
                    ProblemLatex.of(Problems.parse("minimize " + shape.replace("#", LONG_SUM) + "; x, y in [0, 1]")));
        }
        for (String name :
                "exclusion-1 tin-can coirs-camel mohd-12.1 minorant-stall leighton-2.4 riccati-4.1".split(" ", -1)) {
            Job job = Problems.job(Problems.example(name));
            Trace trace = Trace.forDimension(job.problem().dimension());
            Result result = job.solve(trace);
            body.append(ResultLatex.of(result))
                    .append(TableLatex.of(job.problem(), trace, trace.size()).orElse(""));
        }
        body.append(TableLatex.of(
                Collections.nCopies(9, "Two words"), Collections.nCopies(60, Collections.nCopies(9, -1.23456e-7))));
        Job job = Problems.job("title 100% \\stop {中} $_$; minimize größe^2; größe in [-1, 2]");
        body.append(Caption.of(job, Pictures.traceOf(job), Viewpoint.WHOLE, List.of(new Caption.Panel(View.SEARCH, 1)))
                .latex());
        Pdflatex paper = Pdflatex.compile(folder, PREAMBLE, body.toString());
        assertThat(paper.log().lines().filter(line -> line.startsWith("Overfull")))
                .isEmpty();
        assertThat(paper.text()).contains("100%\\stop{[U+4E2D]}$");
    }

    @Test
    void randomFormulasCompileHoweverTheyAreBroken() throws Exception {
        var random = new SplittableRandom(1);
        String body = IntStream.range(0, 60)
                .mapToObj(k -> Problems.parse("minimize x + y + " + RandomFormulas.any(random, 6) + "; x, y in [1, 2]"))
                .map(ProblemLatex::of)
                .collect(Collectors.joining());
        assertThat(Pdflatex.compile(folder, PREAMBLE, body).text().split("minimize", -1))
                .hasSize(61);
    }
}
