// Few programs use these, so they load only when one does.
import './applesoft-paddles.ts';
import './applesoft-paper.ts';
