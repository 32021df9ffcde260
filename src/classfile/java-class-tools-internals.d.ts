// The methods of java-class-tools' reader that structure-reader.ts uses. Its own typings cover `read` only.

declare module 'java-class-tools/lib/java-class-reader.js' {
  export interface MemberInfo<Attributes> {
    access_flags: number;
    name_index: number;
    descriptor_index: number;
    attributes: Attributes;
  }

  export interface AnnotationInfo<Value> {
    type_index: number;
    element_value_pairs: { element_name_index: number; element_value: Value }[];
  }

  export interface ElementValueInfo<Value> {
    value: {
      enum_const_value?: { type_name_index: number; const_name_index: number };
      class_info_index?: number;
      array_value?: { values: Value[] };
      annotation?: AnnotationInfo<Value>;
    };
  }

  export interface ModuleInfo {
    module_name_index: number;
    exports: { exports_index: number; exports_to_count: number }[];
    opens: { opens_index: number }[];
    provides: { provides_with_index: number[] }[];
    requires: { requires_index: number; requires_flags: number }[];
  }

  /** `Attributes` and `Value` are what a subclass returns from the two methods that the others call back. */
  export class Reader<Attributes, Value> {
    _readAttributeInfoArray(count: number): Attributes;
    _readElementValue(): Value | ElementValueInfo<Value>;
    _readInterfaces(count: number): number[];
    _readMemberInfoArray(count: number): MemberInfo<Attributes>[];
    _readAttributeAnnotation(): AnnotationInfo<Value>;
    _readTypeAnnotation(): AnnotationInfo<Value> & {
      target_type: number;
      target_info: { formal_parameter_index?: number };
      type_path: { path: { type_path_kind: number }[] };
    };
    _readExceptionsAttribute(into: object): { exception_index_table: number[] };
    _readLineNumberTableAttribute(into: object): { line_number_table: { line_number: number }[] };
    _readModuleAttribute(into: object): ModuleInfo;
    _readModulePackagesAttribute(into: object): { package_index: number[] };
  }

  const exported: typeof Reader | { default: typeof Reader };
  export default exported;
}

declare module 'java-class-tools/lib/instruction-parser.js' {
  export const InstructionParser: { fromBytecode(code: number[]): { opcode: number; operands: number[] }[] };
}
