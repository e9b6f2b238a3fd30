<?php

return ['required' => 'The :attribute is missing.', 'unique' => 'The :attribute is taken.'];
