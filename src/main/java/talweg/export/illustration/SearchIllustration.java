package talweg.export.illustration;

import java.util.Optional;
import talweg.export.Export;
import talweg.export.Page;
import talweg.export.carried.CarriedText;
import talweg.export.latex.Caption;
import talweg.figure.Viewpoint;
import talweg.figure.panels.Panels;
import talweg.figure.panels.SearchPanels;
import talweg.figure.saved.ViewText;
import talweg.problem.Problem;
import talweg.search.Job;
import talweg.search.Trace;

/** One or more views of a run. Without a job, as when no method applies, they show only the problem. */
public record SearchIllustration(
        String text, Problem problem, Optional<Job> job, Trace trace, Panels panels, Viewpoint viewpoint)
        implements Illustration {
    @Override
    public Export on(Page page) {
        return new Export(problem.title(), searchPanels()::figure, panels.cursor(trace), page);
    }

    @Override
    public boolean hasPanels() {
        return !panels.isSingle();
    }

    @Override
    public Optional<Caption> caption() {
        return job.map(run -> Caption.of(
                run,
                trace,
                searchPanels().viewpoint(),
                panels.moments(trace).stream()
                        .map(moment -> new Caption.Panel(moment.view(), moment.cursor()))
                        .toList()));
    }

    @Override
    public String carriedText() {
        String bare = ViewText.without(text).stripTrailing() + "\n";
        String whole = job.map(run -> CarriedText.of(bare, run)).orElseGet(() -> CarriedText.of(bare, problem));
        return ViewText.withFigure(whole, problem, panels, viewpoint);
    }

    private SearchPanels searchPanels() {
        return new SearchPanels(problem, trace, panels, viewpoint);
    }
}
