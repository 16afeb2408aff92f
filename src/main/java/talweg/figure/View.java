package talweg.figure;

import talweg.figure.convergence.ConvergenceFigure;
import talweg.figure.plan.SearchFigure;
import talweg.figure.scene.SearchScene;
import talweg.figure.sketch.SketchFigure;
import talweg.figure.space.SpaceFigure;
import talweg.figure.tree.TreeFigure;
import talweg.figure.why.WhyFigure;
import talweg.problem.Goal;
import talweg.problem.Problem;
import talweg.search.Trace;

/** The kinds of figure. */
public enum View {
    SEARCH,
    SURFACE,
    CONVERGENCE,
    /** The argument behind one step. */
    WHY,
    /** The tree of boxes. */
    TREE;

    /** A 3D view needs two variables and a function of them. */
    public boolean suits(Problem problem) {
        return this != SURFACE
                || (problem.dimension() >= 2
                        && problem.goal() != Goal.REGION
                        && problem.goal().hasObjective());
    }

    public View orSearch(Problem problem) {
        return suits(problem) ? this : SEARCH;
    }

    public Figure of(Problem problem, Trace trace, Viewpoint viewpoint, Medium medium) {
        var scene = new SearchScene(problem, trace, viewpoint, medium);
        return switch (this) {
            case SEARCH -> problem.goal().hasObjective() ? new SearchFigure(scene) : new SketchFigure(scene);
            case SURFACE -> new SpaceFigure(scene);
            case CONVERGENCE -> new ConvergenceFigure(scene);
            case WHY -> problem.goal().hasObjective() ? new WhyFigure(scene) : new SketchFigure(scene);
            case TREE -> new TreeFigure(scene);
        };
    }
}
