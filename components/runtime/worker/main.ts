throw new Error('the machine is not wired in yet');
