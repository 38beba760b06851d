package org.ratebook.office.platform.api;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.InputBinder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractGenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads JSON bodies into records by the same rules as forms, so that a bad field gets the same words in both. */
@Component
@ConditionalOnWebApplication
class RequestBodies extends AbstractGenericHttpMessageConverter<Object> {
    static final int LARGEST = 10 << 20;

    /** Within the size limit, a body of empty objects would still fill the heap with maps and problems. */
    private static final StreamReadConstraints LIMITS = StreamReadConstraints.builder()
            .maxNestingDepth(32)
            .maxTokenCount(500_000)
            .build();

    private static final JsonMapper JSON = JsonMapper.builder(
                    JsonFactory.builder().streamReadConstraints(LIMITS).build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    RequestBodies() {
        super(MediaType.APPLICATION_JSON);
    }

    static byte[] readAll(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(LARGEST + 1);
        if (bytes.length > LARGEST) {
            throw new Refusal(
                    "The request is larger than 10 MB.", "Send it in parts, or as a file to /api/v1/imports.");
        }
        return bytes;
    }

    @Override
    public boolean canRead(Type type, @Nullable Class<?> context, @Nullable MediaType mediaType) {
        var target = ResolvableType.forType(type);
        return (target.toClass() == List.class ? target.getGeneric(0) : target)
                        .toClass()
                        .isRecord()
                && canRead(mediaType);
    }

    @Override
    public Object read(Type type, @Nullable Class<?> context, HttpInputMessage message) throws IOException {
        Object tree;
        try {
            tree = JSON.readerFor(Object.class)
                    .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .readValue(readAll(message.getBody()));
        } catch (StreamConstraintsException tooMuch) {
            throw new Refusal(
                    "The request nests over 32 deep, or has over 500,000 names and values, or one that is too long.",
                    "Send it in parts, or as a file to /api/v1/imports.");
        } catch (JacksonException malformed) {
            TokenStreamLocation at = malformed.getLocation();
            String where = at == null ? "" : " at line %d, column %d".formatted(at.getLineNr(), at.getColumnNr());
            throw new HttpMessageNotReadableException(
                    "The body is not well-formed JSON" + where + ".", malformed, message);
        }
        return InputBinder.fromJson(ResolvableType.forType(type), requireNonNullElse(tree, Map.of()));
    }

    @Override
    protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
        return read(type, null, message);
    }

    @Override
    protected boolean canWrite(@Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected void writeInternal(Object value, @Nullable Type type, HttpOutputMessage message) {
        throw new UnsupportedOperationException("Jackson writes the responses");
    }
}
