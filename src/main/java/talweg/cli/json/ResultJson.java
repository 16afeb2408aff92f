package talweg.cli.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import talweg.figure.Comparison;
import talweg.problem.Problem;
import talweg.search.Answer;
import talweg.search.Candidate;
import talweg.search.Job;
import talweg.search.MatrixSolution;
import talweg.search.Optima;
import talweg.search.Result;
import talweg.search.Solution;
import talweg.search.Solution.Proof;
import talweg.search.answer.Binding;

/** A result as JSON. Its fields are a promise to scripts: add to them, but never change them. */
public final class ResultJson {
    private ResultJson() {}

    public static String of(Result result) {
        return Json.of(fields(result));
    }

    /** A list of the entries' results, each with its name, and with its ranges if those are a frame. */
    public static String of(Comparison comparison) {
        return Json.of(comparison.entrants().stream().map(ResultJson::fields).toList());
    }

    private static Map<String, Object> fields(Comparison.Entrant entrant) {
        Job job = entrant.result().job();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("entry", entrant.name());
        fields.putAll(fields(entrant.result()));
        fields.put(
                "frame",
                Optional.of(job.problem())
                        .filter(any -> job.framed())
                        .map(framed -> byVariable(framed, framed.box()::side)));
        return fields;
    }

    private static Map<String, Object> fields(Result result) {
        Problem problem = result.job().problem();
        Answer answer = result.answer();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("goal", problem.goal().keyword());
        fields.put("method", result.job().method().id());
        fields.put("status", answer.status());
        fields.put("stop", answer.stop());
        fields.put("enclosure", answer.enclosure());
        fields.put("value", answer.value(problem.goal()));
        fields.put("point", answer.best().map(best -> byVariable(problem, best.point()::mid)));
        fields.put(
                "solutions",
                Stream.concat(
                                answer.solutions().stream().map(solution -> fields(problem, solution)),
                                answer.matrices().stream().map(ResultJson::fields))
                        .toList());
        fields.put("counts", result.counts());
        fields.put("seconds", result.seconds());
        fields.put("details", withNames(problem, answer.details()));
        fields.put("notes", answer.notes());
        fields.put("unbounded", answer.optima() == Optima.UNBOUNDED);
        fields.put(
                "active",
                Binding.atBest(problem, answer).stream().map(ResultJson::fields).toList());
        return fields;
    }

    private static Map<String, Object> fields(Problem problem, Solution solution) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("box", byVariable(problem, solution.box()::side));
        Proof proof = solution.proof();
        fields.put("unique", proof == Proof.UNIQUE || proof == Proof.AT_MOST_ONE);
        fields.put("exists", proof == Proof.UNIQUE || proof == Proof.EXISTS);
        solution.kind().ifPresent(kind -> fields.put("kind", kind));
        if (!solution.multipliers().isEmpty()) {
            fields.put("multipliers", solution.multipliers());
        }
        return fields;
    }

    private static Map<String, Object> fields(Binding binding) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("condition", binding.text());
        fields.put("constraint", Optional.of(binding.constraint()).filter(number -> number > 0));
        fields.put("multiplier", binding.multiplier());
        return fields;
    }

    private static Map<String, Object> fields(MatrixSolution solution) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("matrix", solution.matrix());
        fields.put("residual", solution.residual());
        fields.put("family", solution.family());
        fields.put("stabilizing", solution.stabilizing());
        return fields;
    }

    private static Map<String, Object> byVariable(Problem problem, IntFunction<Object> value) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < problem.dimension(); i++) {
            values.put(problem.variables().get(i).name(), value.apply(i));
        }
        return values;
    }

    /** Spells out the candidates among a method's details, which need the variables' names. */
    private static Object withNames(Problem problem, Object detail) {
        if (detail instanceof Candidate candidate) {
            return new TreeMap<>(
                    Map.of("point", byVariable(problem, candidate.point()::mid), "value", candidate.value()));
        }
        if (detail instanceof List<?> list) {
            return list.stream().map(item -> withNames(problem, item)).toList();
        }
        if (detail instanceof Map<?, ?> map) {
            Map<Object, Object> named = new LinkedHashMap<>();
            map.forEach((name, item) -> named.put(name, withNames(problem, item)));
            return named;
        }
        return detail;
    }
}
