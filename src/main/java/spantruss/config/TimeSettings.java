package spantruss.config;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import spantruss.time.EpochUnit;
import spantruss.time.Grid;
import spantruss.time.Moment;
import spantruss.time.WindowSize;
import spantruss.time.parse.DatePattern;
import spantruss.time.parse.Language;
import spantruss.time.parse.MissingValues;
import spantruss.time.parse.TimeReader;

/** How a call reads times, which of them it keeps, and where its windows start. */
public record TimeSettings(
        TimeReader reader,
        MissingValues missing,
        @Nullable Moment from,
        @Nullable Moment to,
        @Nullable Moment origin) {

    /**
     * Reads the keys about time.
     *
     * @param calendar whether the windows are durations, not numbers
     */
    public static TimeSettings of(Config config, boolean calendar) {
        EpochUnit unit = config.has(Key.TIME_UNIT) ? config.choice(Key.TIME_UNIT, EpochUnit.SECONDS) : null;
        String numeric =
                "it has no effect when window is a number. Remove it, or write window as a duration such as 'P1D'";
        config.refuseIf(!calendar, Key.TIME_FORMAT, numeric);
        config.refuseIf(!calendar && unit == null, Key.TIMEZONE, numeric + " and give timeUnit");
        ZoneId zone = calendar || unit != null ? zone(config) : ZoneOffset.UTC;
        Language language = language(config);
        TimeReader reader = new TimeReader(calendar, zone, unit, pattern(config, language), language);
        Moment from = moment(config, Key.FROM, reader);
        Moment to = moment(config, Key.TO, reader);
        config.refuseIf(
                from != null && to != null && !from.isBefore(to),
                Key.TO,
                "must be later than from, which is " + Refusals.show(config.raw(Key.FROM)));
        return new TimeSettings(reader, missing(config, reader), from, to, moment(config, Key.ORIGIN, reader));
    }

    public Grid grid(WindowSize size) {
        return reader.grid(size, origin);
    }

    public TimeSettings with(TimeReader other) {
        return new TimeSettings(other, missing, from, to, origin);
    }

    /**
     * The same settings, with {@code from} and {@code to} narrowed to these moments. A null leaves its bound as it is.
     */
    public TimeSettings narrowed(@Nullable Moment first, @Nullable Moment end) {
        return new TimeSettings(
                reader,
                missing,
                first == null || (from != null && first.isBefore(from)) ? from : first,
                end == null || (to != null && to.isBefore(end)) ? to : end,
                origin);
    }

    private static @Nullable Language language(Config config) {
        String tag = config.name(Key.LOCALE);
        Language language = tag == null ? null : Language.of(tag);
        if (tag != null && language == null) {
            throw Refusals.expected(Key.LOCALE, tag, "a language such as 'de', 'fr' or 'pt-BR'");
        }
        return language;
    }

    private static MissingValues missing(Config config, TimeReader reader) {
        Object given = config.raw(Key.MISSING_VALUES);
        List<?> values = given == null ? List.of() : Refusals.entries(given);
        if (!values.stream()
                .allMatch(value -> value instanceof Number || value instanceof String || value instanceof Temporal)) {
            throw Refusals.expected(
                    Key.MISSING_VALUES, given, "a list of numbers, strings or dates, such as [0, -1, '9999-12-31']");
        }
        if (given != null) {
            config.resolve(Key.MISSING_VALUES, values);
        }
        return new MissingValues(values, reader);
    }

    private static ZoneId zone(Config config) {
        String name = config.name(Key.TIMEZONE, "UTC");
        try {
            return name.equalsIgnoreCase("UTC")
                    ? ZoneOffset.UTC
                    : ZoneId.of(name).normalized();
        } catch (DateTimeException e) {
            throw Refusals.expected(Key.TIMEZONE, name, "a zone such as 'UTC', 'Europe/Rome' or '+05:30'");
        }
    }

    private static @Nullable DatePattern pattern(Config config, @Nullable Language language) {
        String text = config.name(Key.TIME_FORMAT);
        if (text == null) {
            return null;
        }
        Locale locale = language == null ? Locale.ENGLISH : language.locale();
        DatePattern pattern = DatePattern.compile(text, locale);
        if (pattern != null) {
            return pattern;
        }
        DatePattern meant = DatePattern.meantBy(text, locale);
        throw Refusals.expected(
                Key.TIME_FORMAT,
                text,
                "a DateTimeFormatter pattern that fixes a date (yyyy is the year, MM the month, dd the day and not DD,"
                        + " HH the hour, mm the minute and ss the second; hh needs a; for a zone's letters write z, not v)"
                        + (meant == null
                                ? ", such as 'dd/MM/yyyy HH:mm'"
                                : ". You probably mean " + DatePattern.asSetting(meant.toString())));
    }

    private static @Nullable Moment moment(Config config, Key key, TimeReader reader) {
        Object value = config.raw(key);
        if (value == null) {
            return null;
        }
        Moment moment = Arguments.time(key, value, reader);
        config.resolve(key, value);
        return moment;
    }
}
