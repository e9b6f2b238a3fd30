@extends('layout')
@section('title', 'Log in')
@section('content')
  <form method="post" action="/login">
    @csrf
    <p><label>Username <input name="username"></label></p>
    <p><label>Password <input name="password" type="password"></label></p>
    <button>Log in</button>
  </form>
@endsection
