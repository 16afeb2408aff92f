package talweg.problem.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import talweg.problem.ReadingsTest;

class PlainTextTest {
    private static final List<String> PIECES = List.of(
            ("x,y,x1,f,sin,Sin,Max,Log10,2,1,0.5,e,_,(,),[,], , ,\n,=,>,>>,*,**,^,.,..,:,%,@,{,\\,$,#,def,import,from,return,"
                            + "lambda,function,syms,np,math,minimize,linprog,fminbnd,in")
                    .split(","));

    @Test
    void formulasWithRangesArePlain() {
        assertThat(PlainText.is("minimize sin(x1)^2 + 0.5*log10(x_2)\nsubject to x1 >= 2(x_2 - 1)\nx1, x_2 in [1, 5]"))
                .isTrue();
    }

    @Test
    void noPlainTextHasTheMarkOfADialect() throws IOException {
        var random = new SplittableRandom(1);
        Stream<String> invented = Stream.generate(() -> random.ints(random.nextInt(1, 7), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining()))
                .limit(150_000);
        List<String> plain = Stream.concat(
                        invented, ReadingsTest.samples().stream().map(ReadingsTest.Sample::text))
                .filter(PlainText::is)
                .toList();

        assertThat(plain)
                .hasSizeGreaterThan(10_000)
                .allSatisfy(
                        text -> assertThat(Dialects.translateIfMarked(text, "")).isEmpty());
    }
}
