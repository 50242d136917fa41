package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.AirportClocks;
import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Conventions.DateOrder;
import io.tailswap.internal.files.field.Conventions.DecimalMark;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.YamlKeys;
import java.nio.charset.Charset;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;

/** The keys of scenario.yaml that resolve ambiguous file formats. They describe the files, not the day. */
public final class InputKeys {
    private static final Field<Conventions, Charset> ENCODING = Field.of(
                    "input.encoding",
                    new ValueType<>(
                            Charset.class,
                            "a name such as windows-1250",
                            (text, notation) -> charset(text),
                            Charset::name),
                    Conventions::codePage,
                    "The code page of files that are not Unicode")
            .orDerived("windows-1252, with a warning where it matters");
    private static final Field<Conventions, DateOrder> DATE_ORDER = Field.of(
                    "input.date_order",
                    ValueType.choice(DateOrder.class),
                    Conventions::dateOrder,
                    "How to read 04/05/2026")
            .orDerived("as each file shows");
    private static final Field<Conventions, DecimalMark> DECIMAL_MARK = Field.of(
                    "input.decimal_mark",
                    ValueType.choice(DecimalMark.class),
                    Conventions::decimalMark,
                    "How to read 1,234 and 1.234")
            .orDerived("as each file shows");

    static final String LOCAL = "local";
    static final Field<Conventions, String> TIMES = Field.<Conventions, String>of(
                    "input.times",
                    ValueType.word(List.of("time_zone", LOCAL)),
                    conventions -> null,
                    "Whether a time in a table is in `time_zone`, or on [its airport's clock](#local-times)")
            .orElse("time_zone");
    static final Field<Conventions, Boolean> REPAIR_ROTATIONS = Field.<Conventions, Boolean>of(
                    "input.repair_rotations",
                    ValueType.TRUTH,
                    conventions -> null,
                    "Whether to [mend gaps](#imperfect-schedules) and give tails to flights that have none")
            .orElse(false);

    static final List<Field<Conventions, ?>> ALL = List.of(ENCODING, DATE_ORDER, DECIMAL_MARK, TIMES, REPAIR_ROTATIONS);

    private InputKeys() {}

    /** For tables that have no scenario.yaml. Each override is {@code key=value}, and says how text, dates or numbers are written. */
    public static Conventions fromOverrides(List<String> overrides, Problems problems) {
        YamlKeys keys = new YamlKeys(problems);
        overrides.forEach(keys::override);
        keys.allowOnly(List.of(ENCODING.name(), DATE_ORDER.name(), DECIMAL_MARK.name()));
        return read(keys);
    }

    static Conventions read(YamlKeys yaml) {
        Place file = Place.of(SettingKeys.FILE);
        Notation plain = Notation.of(Conventions.in(ZoneOffset.UTC));
        Entry keys = yaml.read(ALL, file, plain);
        return new Conventions(
                yaml.read(List.of(SettingKeys.TIME_ZONE), file, plain).get(SettingKeys.TIME_ZONE),
                keys.find(ENCODING).orElse(null),
                keys.find(DATE_ORDER).orElse(null),
                keys.find(DECIMAL_MARK).orElse(null),
                null,
                new AirportClocks(keys.get(TIMES).equals(LOCAL), Map.of()));
    }

    private static Charset charset(String name) throws BadValueException {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new BadValueException("is not an encoding", "Give a name such as windows-1250 or ISO-8859-15.");
        }
    }
}
