import java.io.PrintStream;
import java.nio.file.*;
import java.util.*;
import java.util.function.Function;
import java.util.stream.Collectors;
import kotlin.metadata.*;
import kotlin.metadata.jvm.*;

/**
 * Prints what kotlin-metadata-jvm reads from each line of a file. A line has a class name, k, mv, d1 and d2, with the
 * strings in hexadecimal UTF-16. kotlin-metadata.test.ts prints the same from our reader.
 */
public class DumpMetadata {
    static <T> String each(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(",", "[", "]"));
    }

    static String name(String name) {
        return name.startsWith(".") ? name.substring(1) : name;
    }

    static String visibility(Visibility visibility) {
        return visibility.name().toLowerCase(Locale.ROOT).replace("_to_this", "");
    }

    static void values(KmAnnotationArgument argument, List<String> into) {
        if (argument instanceof KmAnnotationArgument.KClassValue value) into.add(name(value.getClassName()));
        if (argument instanceof KmAnnotationArgument.ArrayKClassValue value) into.add(name(value.getClassName()));
        if (argument instanceof KmAnnotationArgument.EnumValue value) into.add(name(value.getEnumClassName()));
        if (argument instanceof KmAnnotationArgument.AnnotationValue value) into.add(annotation(value.getAnnotation()));
        if (argument instanceof KmAnnotationArgument.ArrayValue value) value.getElements().forEach(item -> values(item, into));
    }

    static String annotation(KmAnnotation annotation) {
        List<String> values = new ArrayList<>();
        annotation.getArguments().values().forEach(argument -> values(argument, values));
        return "@" + annotation.getClassName() + each(values, text -> text);
    }

    static String annotations(List<KmAnnotation> annotations) {
        return each(annotations, DumpMetadata::annotation);
    }

    static String type(KmType type) {
        if (type == null) return "-";
        String name = "variable";
        if (type.getClassifier() instanceof KmClassifier.Class named) name = "class " + name(named.getName());
        if (type.getClassifier() instanceof KmClassifier.TypeAlias named) name = "alias " + name(named.getName());
        KmFlexibleTypeUpperBound upper = type.getFlexibleTypeUpperBound();
        Function<KmTypeProjection, String> argument = projection ->
            (projection.getVariance() == KmVariance.IN ? "in" : projection.getVariance() == KmVariance.OUT ? "out" : "") + type(projection.getType());
        return "(" + String.join(" ", name, each(type.getArguments(), argument), "" + Attributes.isNullable(type), "" + Attributes.isSuspend(type),
            type(type.getOuterType()), type(type.getAbbreviatedType()), type(upper == null ? null : upper.getType()),
            annotations(JvmExtensionsKt.getAnnotations(type))) + ")";
    }

    static String typeParameters(List<KmTypeParameter> parameters) {
        return each(parameters, it -> it.getName() + each(it.getUpperBounds(), DumpMetadata::type) + annotations(JvmExtensionsKt.getAnnotations(it)));
    }

    static String parameters(List<KmValueParameter> parameters) {
        return each(parameters, it -> type(it.getType()) + type(it.getVarargElementType()) + annotations(it.getAnnotations()));
    }

    static String signature(JvmMemberSignature signature) {
        return signature == null ? "-" : signature.getName() + ":" + signature.getDescriptor();
    }

    static String accessor(KmPropertyAccessorAttributes accessor, JvmMethodSignature signature) {
        return signature == null ? "-" : visibility(Attributes.getVisibility(accessor)) + " " + signature(signature);
    }

    static void container(KmDeclarationContainer container, List<String> out) {
        for (KmFunction it : container.getFunctions()) {
            out.add(String.join(" ", "fun", it.getName(), visibility(Attributes.getVisibility(it)), typeParameters(it.getTypeParameters()),
                each(it.getContextParameters(), context -> type(context.getType())), type(it.getReceiverParameterType()), type(it.getReturnType()),
                annotations(it.getAnnotations()), parameters(it.getValueParameters()), signature(JvmExtensionsKt.getSignature(it))));
        }
        for (KmProperty it : container.getProperties()) {
            out.add(String.join(" ", "val", it.getName(), visibility(Attributes.getVisibility(it)), typeParameters(it.getTypeParameters()),
                each(it.getContextParameters(), context -> type(context.getType())), type(it.getReceiverParameterType()), type(it.getReturnType()),
                annotations(it.getAnnotations()), "" + Attributes.isLateinit(it), accessor(it.getGetter(), JvmExtensionsKt.getGetterSignature(it)),
                accessor(it.getSetter(), JvmExtensionsKt.getSetterSignature(it)), signature(JvmExtensionsKt.getFieldSignature(it)),
                signature(JvmExtensionsKt.getSyntheticMethodForAnnotations(it))));
        }
        for (KmTypeAlias it : container.getTypeAliases()) {
            out.add(String.join(" ", "typealias", it.getName(), visibility(Attributes.getVisibility(it)), typeParameters(it.getTypeParameters()),
                type(it.getUnderlyingType()), type(it.getExpandedType()), annotations(it.getAnnotations())));
        }
    }

    static void klass(KmClass it, List<String> out) {
        String kind = Attributes.getKind(it).name().toLowerCase(Locale.ROOT).replaceAll("_class|_object", "").replace('_', '-');
        out.add(String.join(" ", kind, name(it.getName()), visibility(Attributes.getVisibility(it)), "" + (Attributes.getModality(it) == Modality.FINAL),
            "" + Attributes.isValue(it), typeParameters(it.getTypeParameters()), each(it.getSupertypes(), DumpMetadata::type),
            each(it.getKmEnumEntries(), KmEnumEntry::getName)));
        for (KmConstructor made : it.getConstructors()) {
            out.add(String.join(" ", "constructor", visibility(Attributes.getVisibility(made)), annotations(made.getAnnotations()),
                parameters(made.getValueParameters()), signature(JvmExtensionsKt.getSignature(made))));
        }
        container(it, out);
    }

    static String[] strings(String field) {
        return Arrays.stream(field.split(",", -1)).skip(1).map(hex -> {
            StringBuilder text = new StringBuilder();
            for (int index = 0; index < hex.length(); index += 4) text.append((char) Integer.parseInt(hex, index, index + 4, 16));
            return text.toString();
        }).toArray(String[]::new);
    }

    public static void main(String[] args) throws Exception {
        PrintStream stdout = new PrintStream(System.out, false, "UTF-8");
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            String[] fields = line.split("\t", -1);
            int[] version = Arrays.stream(fields[2].split(",")).mapToInt(Integer::parseInt).toArray();
            KotlinClassMetadata metadata = KotlinClassMetadata.readLenient(
                JvmMetadataUtil.Metadata(Integer.valueOf(fields[1]), version, strings(fields[3]), strings(fields[4]), null, null, null));
            List<String> out = new ArrayList<>();
            if (metadata instanceof KotlinClassMetadata.Class it) klass(it.getKmClass(), out);
            if (metadata instanceof KotlinClassMetadata.FileFacade it) container(it.getKmPackage(), out);
            if (metadata instanceof KotlinClassMetadata.MultiFileClassPart it) container(it.getKmPackage(), out);
            if (metadata instanceof KotlinClassMetadata.MultiFileClassFacade it) out.add("facade " + each(it.getPartClassNames(), part -> part));
            if (metadata instanceof KotlinClassMetadata.SyntheticClass) out.add("synthetic");
            for (String text : out) stdout.println(fields[0] + " " + text);
        }
        stdout.flush();
    }
}
