// The messages Constructor, Function, Property, ValueParameter and TypeAlias of metadata.proto.

import { NONE } from '../support/collections.js';
import { MetadataError } from '../support/errors.js';
import { readContract } from './contract-reader.js';
import { CALLABLES, type CallableFields, ENUM_ENTRY, PARAMETER, TYPE_ALIAS } from './fields.js';
import { DEFAULT_FLAGS, fromOldFlags, isDelegation, isLateinit, visibilityOf } from './flags.js';
import {
  complete,
  defaultFieldDescriptor,
  defaultMethodDescriptor,
  type PropertySignatures,
  readPropertySignatures,
  readSignature,
  type StatedSignature,
} from './jvm-signatures.js';
import type {
  KotlinAnnotation,
  KotlinFunction,
  KotlinParameter,
  KotlinProperty,
  KotlinType,
  KotlinTypeAlias,
  KotlinTypeParameter,
} from './model.js';
import type { StringTable } from './string-table.js';
import { added, type TypeReader } from './type-reader.js';
import type { Wire } from './wire.js';

export class MemberReader {
  constructor(
    private readonly wire: Wire,
    private readonly strings: StringTable,
    private readonly types: TypeReader,
  ) {}

  /** Reads only the flags, so that a declaration that nobody wants is not decoded. */
  flags(mark: number, fields: CallableFields): number {
    const { wire } = this;
    let flags = DEFAULT_FLAGS;
    for (let end = wire.reenter(mark), field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === fields.flags) return wire.int();
      if (field === fields.oldFlags) flags = fromOldFlags(wire.int());
      else wire.skip();
    }
    return flags;
  }

  private parameter(): KotlinParameter {
    const { wire, strings, types } = this;
    let name = '';
    let type: KotlinType | undefined;
    let varargElement: KotlinType | undefined;
    let annotations: readonly KotlinAnnotation[] = NONE;
    for (let end = wire.enter(), field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === PARAMETER.type) type = types.inline();
      else if (field === PARAMETER.name) name = strings.get(wire.int());
      else if (field === PARAMETER.typeId) type = types.referenced();
      else if (field === PARAMETER.varargElement) varargElement = types.inline();
      else if (field === PARAMETER.varargElementId) varargElement = types.referenced();
      else if (field === PARAMETER.annotation) annotations = added(annotations, types.annotation());
      else wire.skip();
    }
    if (type === undefined) throw new MetadataError('a parameter has no type');
    return { name, type, varargElement, annotations };
  }

  /** The three kinds have one shape, with what a kind lacks left undefined. */
  callable(mark: number, fields: CallableFields, flags: number): KotlinFunction & KotlinProperty {
    const { wire, strings, types } = this;
    let name = '<init>';
    let result: KotlinType | undefined;
    let receiver: KotlinType | undefined;
    let typeParameters: readonly KotlinTypeParameter[] = NONE;
    let parameters: readonly KotlinParameter[] = NONE;
    let contextParameters: readonly KotlinType[] = NONE;
    let contextReceivers: readonly KotlinType[] = NONE;
    let annotations: readonly KotlinAnnotation[] = NONE;
    let contractTypes: readonly KotlinType[] = NONE;
    let getterFlags = flags;
    let setterFlags = flags;
    let stated: StatedSignature | undefined;
    let parts: PropertySignatures | undefined;
    const isProperty = fields === CALLABLES.property;
    for (let end = wire.reenter(mark), field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === fields.name) name = strings.get(wire.int());
      else if (field === fields.result) result = types.inline();
      else if (field === fields.parameter) parameters = added(parameters, this.parameter());
      else if (field === fields.jvmSignature && isProperty) parts = readPropertySignatures(wire, strings);
      else if (field === fields.jvmSignature) stated = readSignature(wire, strings);
      else if (field === fields.receiver) receiver = types.inline();
      else if (field === fields.typeParameter)
        typeParameters = added(typeParameters, types.typeParameter(wire.enter()));
      else if (field === fields.resultId) result = types.referenced();
      else if (field === fields.receiverId) receiver = types.referenced();
      else if (field === fields.contextParameter) contextParameters = added(contextParameters, this.parameter().type);
      else if (field === fields.contextReceiver) contextReceivers = added(contextReceivers, types.inline());
      else if (field === fields.contextReceiverIds) contextReceivers = types.addReferenced(contextReceivers);
      else if (field === fields.annotation) annotations = added(annotations, types.annotation());
      else if (field === fields.getterFlags) getterFlags = wire.int();
      else if (field === fields.setterFlags) setterFlags = wire.int();
      else if (field === fields.contract || field === fields.setterContract)
        contractTypes = contractTypes.concat(readContract(wire, types));
      else wire.skip();
    }
    if (result === undefined && fields.result !== 0) throw new MetadataError(`${name} has no type`);
    return {
      name,
      visibility: visibilityOf(flags),
      typeParameters,
      // Context parameters are written a second time as context receivers, for older readers.
      contexts: contextParameters.length > 0 ? contextParameters : contextReceivers,
      receiver,
      // A property's only parameter is its setter's, which has the property's type.
      parameters: isProperty ? NONE : parameters,
      result,
      annotations,
      contractTypes,
      method: isProperty
        ? undefined
        : complete(stated?.name ?? name, stated?.descriptor ?? defaultMethodDescriptor(receiver, parameters, result)),
      isDelegation: result !== undefined && isDelegation(flags),
      isLateinit: isProperty && isLateinit(flags),
      getter: parts?.getter && { visibility: visibilityOf(getterFlags), method: parts.getter },
      setter: parts?.setter && { visibility: visibilityOf(setterFlags), method: parts.setter },
      field:
        parts?.field &&
        result &&
        complete(parts.field.name ?? name, parts.field.descriptor ?? defaultFieldDescriptor(result)),
      annotationsMethod: parts?.annotationsMethod,
    };
  }

  typeAlias(mark: number): KotlinTypeAlias {
    const { wire, types } = this;
    let flags = DEFAULT_FLAGS;
    let name = '';
    let underlying: KotlinType | undefined;
    let expanded: KotlinType | undefined;
    let typeParameters: readonly KotlinTypeParameter[] = NONE;
    let annotations: readonly KotlinAnnotation[] = NONE;
    for (let end = wire.reenter(mark), field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === TYPE_ALIAS.flags) flags = wire.int();
      else if (field === TYPE_ALIAS.name) name = this.strings.get(wire.int());
      else if (field === TYPE_ALIAS.typeParameter)
        typeParameters = added(typeParameters, types.typeParameter(wire.enter()));
      else if (field === TYPE_ALIAS.underlying) underlying = types.inline();
      else if (field === TYPE_ALIAS.underlyingId) underlying = types.referenced();
      else if (field === TYPE_ALIAS.expanded) expanded = types.inline();
      else if (field === TYPE_ALIAS.expandedId) expanded = types.referenced();
      else if (field === TYPE_ALIAS.annotation) annotations = added(annotations, types.annotation());
      else wire.skip();
    }
    if (underlying === undefined || expanded === undefined) throw new MetadataError(`the alias ${name} has no type`);
    return { name, visibility: visibilityOf(flags), typeParameters, underlying, expanded, annotations };
  }

  enumEntryName(mark: number): string {
    const { wire } = this;
    for (let end = wire.reenter(mark), field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === ENUM_ENTRY.name) return this.strings.get(wire.int());
      wire.skip();
    }
    throw new MetadataError('an enum entry has no name');
  }
}
