package io.tailswap.internal.data.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One movement message, cut out of a file and its telex envelope.
 *
 * @param line of its header, from 1
 * @param sent the envelope's day and time, as ddhhmm, if it has one
 * @param lines after the header, in capitals, and without the free text
 */
record MessageText(
        int line,
        boolean isCorrection,
        boolean isDiversion,
        @Nullable String sent,
        List<String> lines) {
    private static final Pattern HEADER = Pattern.compile("(?:PDM +)?(COR +)?(MVT|MVA|DIV)(?: +(COR))?");
    private static final Pattern ORIGINATOR = Pattern.compile("\\.[A-Z0-9]{7}\\b.*?(\\d{6}).*");
    private static final Pattern ENVELOPE = Pattern.compile(
            "(ZCZC|NNNN|Q[A-Z] [A-Z0-9]{7}\\b|\\.[A-Z0-9]{7}\\b|=).*|[A-Z]{5}[A-Z0-9]{2}( [A-Z]{5}[A-Z0-9]{2}){0,15}|PDM|COR");

    /** @param stray is given each line, and its number, that belongs to no message and no envelope */
    static List<MessageText> allIn(String text, ObjIntConsumer<String> stray) {
        List<String> lines = text.lines()
                .map(line -> line.replaceAll("\\p{Cntrl}", " ").strip().toUpperCase(Locale.ROOT))
                .toList();
        List<MessageText> messages = new ArrayList<>();
        List<String> open = null;
        boolean inFreeText = false;
        String sent = null;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Matcher header = HEADER.matcher(line);
            Matcher originator = ORIGINATOR.matcher(line);
            if (header.matches()) {
                open = new ArrayList<>();
                messages.add(new MessageText(
                        i + 1,
                        line.contains("COR") || (i > 0 && lines.get(i - 1).equals("COR")),
                        header.group(2).equals("DIV"),
                        sent,
                        open));
                sent = null;
                inFreeText = false;
            } else if (ENVELOPE.matcher(line).matches()) {
                sent = originator.matches() ? originator.group(1) : sent;
                open = null;
            } else if (line.matches("SI\\b.*")) {
                inFreeText = true;
            } else if (!inFreeText && !line.isEmpty()) {
                if (open == null) {
                    stray.accept(line, i + 1);
                } else {
                    open.add(line);
                }
            }
        }
        return messages;
    }
}
