import type { FormHook } from 'hookfields';
import { validateData } from 'hookfields/core';
import { TextField } from 'hookfields/eui';
import { fromJsonSchema } from 'hookfields/json-schema';
import { fieldValidators } from 'hookfields/kibana';
import { fillIn } from 'hookfields/testing';
import { minLength } from 'hookfields/validators';

declare const form: FormHook<{ name: string }>;

// Each of these would pass if its entry's types had not been found.
// @ts-expect-error There is no such path.
form.setFieldValue('nmae', '');
// @ts-expect-error The data is missing.
void validateData({});
// @ts-expect-error A widget is a function of props.
TextField(1);
// @ts-expect-error There is no such factory.
fieldValidators.nothing();
// @ts-expect-error A length is a number.
minLength('3');
// @ts-expect-error The values are missing.
void fillIn();
// @ts-expect-error A schema is an object.
fromJsonSchema('{}');
