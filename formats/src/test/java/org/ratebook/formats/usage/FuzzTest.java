package org.ratebook.formats.usage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.testing.Fuzz;
import org.ratebook.formats.table.InputFile;

class FuzzTest {
    private static final List<String> SEEDS = List.of(
            GreenButtonTest.SIMPLE,
            CmepTest.record("KWH,2,00000015,3,202401310815,,H0A,,E,1.5D1,,N,,H1F2E")
                    + CmepTest.record("GALREG,1,01000000,2,202401310800,R0,50,,R0,52"),
            "meter,start,kwh,kvarh\nA,2024-11-03T01:45-07:00,1.5,0.250\nA,2024-11-03T01:00-08:00,2,1\n",
            "Total Usage,3\nUOM,kWh\nDate,Start Time,Duration,Consumption,Generation\n"
                    + "11/3/2024,1:00 AM,60,1,\n11/13/2024,1:00 AM,60,2,0.5\n",
            "Period,Usage (kW),Units\n\"2024-03-10 01:45 to 2024-03-10 03:00\",\"1,234.5\",kW\nReceived\n"
                    + "2024-03-10 03:00 to 2024-03-10 03:14,(2),kW\n",
            "Giorno;DIR;6:00;12:00;18:00;24:00\n31/03/2024;D;1,5;2;3;4\n1 Apr 2024;R;1;2;3;4\n",
            "from,to,therms\n2024-01-01,2024-01-31,5\n45323,20240229,6\n");

    private static final List<String> PIECES = Fuzz.pieces(
            ",|;|\n|\"|-|:|/|.| |0|9|24|00|99999999999999999999|e99|E-99|<|>|&|\0|\u00ff|PK\3\4|Z|PM| to |kwh|end|%"
                    + "|9999-12-31|1800");

    @Test
    void aDamagedFileIsReadOrRefusedWithAPlaceButNeverCrashes() {
        Fuzz.run(
                3_000,
                random -> Fuzz.damaged(Fuzz.oneOf(SEEDS, random), PIECES, random),
                text -> assertThat(MeterFile.read(InputFile.of("in", text.getBytes(ISO_8859_1)), Meters.USUAL)
                                .series())
                        .isNotEmpty(),
                Fuzz.placedIn("in"));
    }
}
