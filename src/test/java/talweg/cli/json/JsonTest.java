package talweg.cli.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void everyCharacterIsEscapedAndNoSurrogateStandsAlone() {
        assertThat(Json.of(Map.of("𝑓\udc53", "\u0001\uffff\ud835")))
                .isEqualTo("{\"\\uD835\\uDC53\\uFFFD\":\"\\u0001\\uFFFF\\uFFFD\"}");
    }
}
