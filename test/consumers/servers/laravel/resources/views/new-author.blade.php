@extends('layout')
@section('title', 'New author')
@section('content')
  <form method="post" action="/authors">
    @csrf
    <p><label for="name">Name</label> <input id="name" name="name" value="{{ old('name') }}"></p>
    <button>Save</button>
  </form>
@endsection
