import { Logger } from '@aws-lambda-powertools/logger';

/** Log ids and small facts only: never a request's body, a narrative or a caller's details. */
export const logger = new Logger();
