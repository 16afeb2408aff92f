package talweg.app.export;

import java.util.List;
import talweg.export.ShellCommand;
import talweg.export.carried.CarriedText;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.panels.Panels;

/** The command that gives without a window what the dialog would export. */
record ExportCommand(Exportable shown, Selection selection) {
    ShellCommand command() {
        String name = shown.fileName(selection);
        return switch (selection.content()) {
            case SEARCH, SURFACE, CONVERGENCE, WHY, TREE -> plot(name);
            case COMPARISON -> comparisonFigure(name);
            case COMPARISON_CSV -> compare().with("-o", name);
            case COMPARISON_LATEX -> compare().flag("--latex", true);
            case PROBLEM_LATEX -> start("solve").with("--latex", "problem");
            case RESULT_LATEX -> start("solve").with("--latex", "result");
            case TABLE_LATEX -> solveUpToCursor().with("--latex", "table");
            case TABLE -> solveUpToCursor().with("--table", name);
            case STEPS -> solveUpToCursor().with("--trace", name);
            case REPORT ->
                start("report")
                        .with("-o", name)
                        .with(shown.problem(), List.of(View.SEARCH), shown.viewpoint(selection));
        };
    }

    private ShellCommand plot(String name) {
        Panels panels = selection.panels();
        Viewpoint viewpoint = shown.viewpoint(selection);
        ShellCommand plot = figure(start("plot"), name)
                .with(shown.problem(), panels.views(), viewpoint)
                .following(viewpoint.follows());
        return panels.steps().equals(Panels.USUAL.steps())
                ? plot
                : plot.with(panels.steps().size() > 1 ? "--steps" : "--step", panels.stepsText());
    }

    private ShellCommand comparisonFigure(String name) {
        ShellCommand compare = figure(compare(), name).with(shown.problem(), View.SEARCH, shown.viewpoint(selection));
        return shown.cursor() == shown.comparison().orElseThrow().length()
                ? compare
                : compare.with("--evaluations", Integer.toString(shown.cursor()));
    }

    private ShellCommand figure(ShellCommand command, String name) {
        return command.with("-o", name)
                .with(selection.page())
                .flag(
                        "--no-embed",
                        !selection.carriesText() && selection.format().carriesProblem());
    }

    private ShellCommand compare() {
        ShellCommand compare = start("compare");
        shown.entries().forEach(entry -> compare.with("--entry", entry.text()));
        return compare;
    }

    private ShellCommand solveUpToCursor() {
        int step = shown.step(List.of());
        return step == Panels.END ? start("solve") : start("solve").with("--step", Integer.toString(step));
    }

    /** A text that is spelled out in the command has no folder, so its table is spelled out too. */
    private ShellCommand start(String command) {
        String text = shown.reading().text();
        return new ShellCommand(
                command, shown.file().isPresent() ? text : CarriedText.of(text, shown.problem()), shown.file());
    }
}
