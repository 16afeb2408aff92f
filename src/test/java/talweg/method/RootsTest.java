package talweg.method;

import static org.assertj.core.api.Assertions.assertThat;
import static talweg.Problems.assertCovers;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Problems;
import talweg.search.Answer;
import talweg.search.Solution;
import talweg.search.Solution.Proof;
import talweg.search.Status;
import talweg.search.Stop;

/** What every method that finds all roots must do. */
class RootsTest {
    @Target(ElementType.METHOD)
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(strings = {"exclusion", "branch"})
    @interface ForEachMethod {}

    @ForEachMethod
    void simpleRootsAreProvedUnique(String method) {
        Answer answer = solve(method, "solve x^2 + y^2 = 4; solve x y = 1; x, y in [-3, 3]");
        assertThat(answer.status()).isEqualTo(Status.PROVED);
        assertThat(answer.enclosure()).isEmpty();
        assertThat(answer.solutions()).hasSize(4).allMatch(solution -> solution.proof() == Proof.UNIQUE);
        assertCovers(answer, Math.sqrt(2 + Math.sqrt(3)), Math.sqrt(2 - Math.sqrt(3)));
    }

    @ForEachMethod
    void aRootOnTheEdgeIsKept(String method) {
        Answer answer = solve(method, "solve sin(x) = 0; x in [0, 7]");
        assertThat(answer.status()).isEqualTo(Status.PROVED);
        assertThat(answer.solutions()).hasSize(3);
        assertCovers(answer, 0);
    }

    @ForEachMethod
    void aRootJustOutsideTheRangeIsNotProved(String method) {
        assertThat(solve(method, "solve x = 0.1; x in [0.10000000000000000001, 1]")
                        .status())
                .isNotEqualTo(Status.PROVED);
    }

    @ForEachMethod
    void closeRootsAreToldApart(String method) {
        assertThat(solve(method, "solve (x - 0.7)(x - 0.7004) = 0; x in [-5, 5]")
                        .solutions())
                .hasSize(2);
    }

    @ForEachMethod
    void doubleRootsAreKeptWithoutAProof(String method) {
        Answer answer = solve(method, "solve (x^2 - 3)^2 = 0; x in [-4, 5]");
        assertThat(answer.status()).isEqualTo(Status.FOUND);
        assertThat(answer.solutions()).extracting(Solution::proof).containsExactly(Proof.NONE, Proof.NONE);
        assertCovers(answer, -Math.sqrt(3));
        assertCovers(answer, Math.sqrt(3));
    }

    @ForEachMethod
    void anUndefinedPointOrAPoleIsNoRoot(String method) {
        for (String text :
                new String[] {"x + 0/x = 0; x in [-2, 2]", "1/x = 0; x in [-1, 2]", "tan(x) = 0; x in [1, 2]"}) {
            Answer answer = solve(method, "solve " + text);
            assertThat(answer.status()).isIn(Status.UNDECIDED, Status.INFEASIBLE);
            assertThat(answer.solutions()).noneMatch(solution -> solution.proof() != Proof.NONE);
        }
    }

    @ForEachMethod
    void noRootIsInfeasible(String method) {
        assertThat(solve(method, "solve x^2 + y^2 = -1; x, y in [-2, 2]").status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ForEachMethod
    void aCurveOfRootsIsCovered(String method) {
        Answer answer = solve(method, "solve x^2 + y^2 = 2; x, y in [-2, 2]");
        assertCovers(answer, -1, 1);
        assertThat(answer.solutions()).noneMatch(solution -> solution.proof() == Proof.UNIQUE);
    }

    @ForEachMethod
    void anEarlyStopStillCoversEveryRoot(String method) {
        Answer answer = solve(method, "solve sin(x) = 0; x in [1, 100]; set budget = 7");
        assertThat(answer.stop()).isEqualTo(Stop.BUDGET);
        for (int k = 1; k <= 31; k++) {
            assertCovers(answer, k * Math.PI);
        }
    }

    private static Answer solve(String method, String text) {
        return Problems.solve(text + "; method " + method);
    }
}
