package talweg.problem.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.formula.InputException;
import talweg.problem.Problem;
import talweg.problem.Table;

/** In these tables a bar stands for a line break. */
class TableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                ",0,1,3|0,1,2,3|2.5,4,5,6.5",
                "y\\x, 0, 1, 3|0, 1, 2, 3|2.5, 4, 5, 6.5",
                "x\\y,0,2.5|0,1,4|1,2,5|3,3,6.5",
                "\t3\t1\t0|2,5\t6,5\t5\t4|0\t3\t2\t1",
                "0 1 3|0 1 2 3|2.5 4 5 6.5",
                "Heights, 2024||;0;1;3;;|0;1;2;3;;|;;;;;|2,5;4;5;6,5;;",
                "sep=;|x;y;z|0;0;1|1;0;2|3;0;3|0;2,5;4|1;2,5;5|3;2,5;6,5",
                "3,2.5,6.5|0,0,1|1,2.5,5|3,0,3|0,2.5,4|1,0,2",
                "x,y,z,Remarks|0,0,1,checked|1,0,2|3,0,3,|0,2.5,4,see day 2|1,2.5,5|3,2.5,6.5,checked",
                "Z,Y,X|1,0,0|2,0,1|3,0,3|4,2.5,0|5,2.5,1|6.5,2.5,3",
                "# note|,\"x\",\"y\",\"z\"|,0,0,1|,1,0,2|,3,0,3|,0,\"2,5\",4|,1,\"2,5\",5|,3,\"2,5\",\"6,5\""
            })
    void everyLayoutGivesTheSameTable(String text) {
        Table table = TableReader.read(text.replace('|', '\n'));
        assertThat(table.lines(0)).containsExactly(0.0, 1.0, 3.0);
        assertThat(table.lines(1)).containsExactly(0.0, 2.5);
        assertThat(table.sortedValues()).containsExactly(1, 2, 3, 4, 5, 6.5);
        assertThat(new double[] {table.at(2, 0), table.at(0, 1)}).containsExactly(3, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void noCellOrLineIsLostWhereALongTableIsReadInPieces(String lineEnd) {
        String rows = IntStream.range(0, 20_000)
                .mapToObj(x -> x + "; \"" + x + ",5\" " + lineEnd)
                .collect(Collectors.joining());
        assertThat(TableReader.read(rows).sortedValues())
                .isEqualTo(IntStream.range(0, 20_000).mapToDouble(x -> x + 0.5).toArray());
        assertThatThrownBy(() -> TableReader.read(rows + "20000; 1,5x"))
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(fault.span().line()).isEqualTo(20_001));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            0,0,1|1,0,2|0,1,3 ! 3 ! x = 1, y = 1 is missing
            0,0,1|1,0,2|0,1,3|1,1,4|1,0,5 ! 5 ! x = 1, y = 0 is repeated; line 2
            ,0,1,2|0,1,3|1,4,5,6  ! 3 ! x = 2, y = 0 is missing
            ,0,1,1|0,1,2,3|1,4,5,6 ! 2 ! repeated
            ,0,1,2|0,1,2|1,4,5 ! 1 ! no values under 2
            0,0,1|1,0,n/a|0,1,3|1,1,4 ! 2 ! 'n/a' is not a number
            x,y,z|O,0,1|1,0,2|0,1,3|1,1,4 ! 2 ! 'O' is not a number
            n/a,0,1|0,1,2|1,0,3|1,1,4|2,0,5|2,1,6 ! 1 ! 'n/a' is not a number
            a,b,c|,0,1|1,0,2|0,1,3|1,1,4 ! 2 ! this cell is empty
            corner,0,1|0,5,6|0,7,8|1,2,3 ! 3 ! x = 0, y = 0 is repeated; line 2
            0,0,1|1,0|0,1,3|1,1,4 ! 2 ! needs 3 numbers
            0,1,2,3|4,5,6,7 ! 1 ! no number in the corner
            0,0,"1,234"|1,0,2|0,1,3|1,1,4 ! 1 ! decimals or thousands
            0;0;1,5|1;0;2.5|0;1;3|1;1;4 ! 1 ! one decimal mark
            x,y,weight,z|0,0,1,5|1,0,1,6|0,1,1,7|1,1,1,8 ! 2 ! expected rows of x, y, z
            weight,x,y,z|1,0,0,~3|2,1,0,~1|3,0,1,~2|4,1,1,~5 ! 2 ! expected rows of x, y, z
            x,y,id,price|0,0,1,$3|1,0,2,$1|0,1,3,$2|1,1,4,$5 ! 2 ! expected rows of x, y, z
            0,0,1|0,1,2 ! 1 ! two different values
            """)
    void faultsAreNamed(String text, int line, String message) {
        assertThatThrownBy(() -> TableReader.read(text.replace('|', '\n')))
                .isInstanceOfSatisfying(InputException.class, fault -> {
                    assertThat(fault.getMessage()).contains(message);
                    assertThat(fault.span().line()).isEqualTo(line);
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5 4 NA 7~3 1 2 8",
                "Heights~5,4,,7~3,1,2,8",
                "```~v1,v2,v3,v4~5,4,NaN,7~3,1,2,8~```",
                "V1,V2,V3,V4~5,4,NaN,7~3,1,2,8",
                "\"\",\"V1\",\"V2\",\"V3\",\"V4\"~\"a\",5,4,NA,7~\"b\",3,1,2,8",
                "\"V1\" \"V2\" \"V3\" \"V4\"~\"1\" 5 4 NA 7~\"2\" 3 1 2 8",
                "     [,1] [,2] [,3] [,4]~[1,]    5    4   NA    7~[2,]    3    1    2    8",
                "| y\\x | 1 | 2 | 3 | 4 |~|---|--:|--:|--:|--:|~| **1** | 5 | 4 | | 7 |~| **2** | 3 | 1 | 2 | 8 |",
                ",Var1,Var2,value~1,1,1,5~2,2,1,4~3,4,1,7~4,1,2,3~5,2,2,1~6,3,2,2~7,4,2,8~8,3,1,"
            })
    void aBareOrExportedGridIsReadWithItsGapAndANote(String text) {
        List<String> notes = new ArrayList<>();
        Table table = TableReader.read(text.replace('~', '\n'), notes::add);
        assertThat(table.lines(0)).containsExactly(1.0, 2.0, 3.0, 4.0);
        assertThat(table.lines(1)).containsExactly(1.0, 2.0);
        assertThat(table.sortedValues()).containsExactly(1, 2, 3, 4, 5, 7, 8);
        assertThat(table.at(2, 0)).isNaN();
        assertThat(table.at(0, 1)).isEqualTo(3);
        assertThat(notes).anyMatch(note -> note.contains("undefined at 1 "));
        assertThat(notes.stream().anyMatch(note -> note.contains("no coordinates")))
                .isEqualTo(!text.matches(".*(Var|---).*"));
    }

    @Test
    void aGapInTheCornerDoesNotSilentlyTurnValuesIntoCoordinates() {
        assertThat(TableReader.read("NaN,4,7,6\n3,1,2,8\n9,6,5,7").lines(0)).containsExactly(1.0, 2.0, 3.0, 4.0);
        List<String> notes = new ArrayList<>();
        TableReader.read(",4,7,6\n3,1,2,8\n9,6,5,7", notes::add);
        assertThat(notes).singleElement().asString().contains("taken for coordinates");
    }

    @Test
    void rowsUnderHeadingsAreNotSilentlyTakenForAMatrix() {
        String matrix = ",1,5\n1,1,2\n2,1,3\n3,1,4";
        List<String> notes = new ArrayList<>();
        assertThat(TableReader.read("Heights\n" + matrix, notes::add).lines(0)).containsExactly(1.0, 5.0);
        assertThat(notes).isEmpty();
        TableReader.read("x,y,z\n" + matrix, notes::add);
        assertThat(notes).singleElement().asString().contains("taken for coordinates");
    }

    @Test
    void aFileIsFoundBesideItsProblemAndRangesCropIt(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("my heights.csv"), "x,z\n0,5\n1,4\n2,7\n");
        Problem problem = Problem.parse("maximize table “my heights.csv”\nt in [0.5, 9]", folder);
        assertThat(problem.names()).containsExactly("t");
        assertThat(problem.table().orElseThrow().sortedValues()).containsExactly(4, 7);
        assertThatThrownBy(() -> Problem.parse("minimize table \"other.csv\"", folder))
                .hasMessageContaining("cannot read other.csv");
    }

    @Test
    void aFaultInAnInlineTableIsPlacedInTheProblem() {
        assertThatThrownBy(() -> Problem.parse("title T\nminimize table\n0,1\n1,oops\nend\n"))
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(fault.span().line()).isEqualTo(4));
        assertThatThrownBy(() -> Problem.parse("minimize table\n0,1\n1,2\nend\nset a =\n"))
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(fault.span().line()).isEqualTo(5));
    }
}
